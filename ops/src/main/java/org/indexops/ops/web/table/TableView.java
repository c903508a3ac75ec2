package org.indexops.ops.web.table;

import io.javalin.http.HandlerType;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.indexops.activities.output.CsvOut;
import org.indexops.db.access.Role;
import org.indexops.db.query.RowSource;
import org.indexops.ops.web.http.Json;
import org.indexops.ops.web.http.Param;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.http.SpooledBody;
import org.jspecify.annotations.Nullable;

/**
 * A list that people and programs can read.
 *
 * @param path below {@code /api/v1}. A page that shows the view has the same placeholders
 */
public record TableView<T extends Record>(
    String path,
    Role role,
    String summary,
    List<Param> filters,
    Class<T> type,
    Function<Request, RowSource<T>> rows) {
  /**
   * One page. {@code total} stops at {@link RowSource#MOST_COUNTED}; {@code next} is absent on the
   * last page.
   */
  public record Paged(List<Record> items, int page, int total, @Nullable String next) {}

  public Route route() {
    return new Route(
        HandlerType.GET,
        "/api/v1" + path,
        role,
        new Route.Description(
            summary,
            Stream.concat(filters.stream(), Paging.PARAMS.stream()).toList(),
            "application/json",
            type,
            true),
        this::answer);
  }

  /**
   * The role is checked here too, so that no page can show a view to more people than its route
   * does.
   */
  public RowSource<T> listing(Request request) {
    if (!request.caller().role().includes(role)) {
      throw new Problem(403, "This needs the %s role.".formatted(role.code()));
    }
    return rows.apply(request);
  }

  /** In its own order. */
  public List<T> first(Request request, int limit) {
    return listing(request).slice(new RowSource.Query("", null, false), 0, limit).rows();
  }

  String address(Request request) {
    return "/api/v1"
        + Pattern.compile("\\{(\\w+)}")
            .matcher(path)
            .replaceAll(found -> Links.encode(request.path(found.group(1))));
  }

  private void answer(Request request) throws IOException {
    List<Column> columns = Column.of(type);
    Paging paging = Paging.of(request, columns);
    RowSource<T> listing = listing(request);
    String format = request.query("format").orElse("json");
    if (format.equals("csv")) {
      request
          .http()
          .contentType("text/csv; charset=utf-8")
          .header(
              "Content-Disposition",
              "attachment; filename=\"%s.csv\""
                  .formatted(
                      address(request).substring("/api/v1/".length()).replaceAll("[^\\w-]+", "-")));
      SpooledBody.send(
          request,
          out -> {
            try (CsvOut csv =
                new CsvOut(
                    new OutputStreamWriter(out, StandardCharsets.UTF_8),
                    columns.stream().map(Column::key).toArray(String[]::new))) {
              listing.forEach(
                  paging.query(),
                  row -> csv.row(columns.stream().map(column -> column.read(row)).toArray()));
            }
          });
    } else if (format.equals("json")) {
      RowSource.Slice<T> slice = paging.of(listing);
      String next =
          slice.more() ? Address.of(request).with("page", paging.page() + 1).toString() : null;
      request
          .http()
          .contentType("application/json")
          .result(
              Json.write(new Paged(List.copyOf(slice.rows()), paging.page(), slice.total(), next)));
    } else {
      throw new Problem(400, "format is '%s': expected json or csv.".formatted(format));
    }
  }
}
