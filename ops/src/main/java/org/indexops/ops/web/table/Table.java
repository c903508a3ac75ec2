package org.indexops.ops.web.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.db.query.RowSource;
import org.indexops.ops.web.http.Request;
import org.jspecify.annotations.Nullable;

/** One page of a view, ready for a template. {@code kept} is the rest of the page's query. */
public record Table(
    String summary,
    List<Heading> headings,
    List<List<Cell>> rows,
    List<Filter> filters,
    List<Filter> kept,
    String range,
    @Nullable String previous,
    @Nullable String next,
    String csv) {
  /** {@code order} is as {@code aria-sort} has it. */
  public record Heading(String label, String href, String order, boolean numeric) {}

  /** One box of the search form. */
  public record Filter(String name, String label, String type, String value) {}

  public static <T extends Record> Table of(TableView<T> sheet, Request request) {
    return of(sheet, request, null);
  }

  /** {@code actions} is given the page's rows at once, and answers with each one's links. */
  public static <T extends Record> Table of(
      TableView<T> sheet, Request request, @Nullable Function<List<T>, List<List<Cell>>> actions) {
    List<Column> all = Column.of(sheet.type());
    Paging paging = Paging.of(request, all);
    RowSource.Slice<T> slice =
        sheet
            .listing(request)
            .slice(paging.query(), paging.offset(), paging.size(), paging.enoughToCount());
    List<Column> columns = shown(all);
    Address here = Address.of(request);
    Address first = here.with("page", null);
    List<Filter> filters =
        new ArrayList<>(List.of(new Filter("q", "Search", "search", paging.query().search())));
    sheet
        .filters()
        .forEach(
            param ->
                filters.add(
                    new Filter(
                        param.name(),
                        Words.of(param.name()),
                        param.type() == LocalDate.class ? "date" : "text",
                        request.query(param.name()).orElse(""))));
    List<Filter> kept =
        first.query().entrySet().stream()
            .filter(
                entry -> filters.stream().noneMatch(filter -> filter.name().equals(entry.getKey())))
            .map(entry -> new Filter(entry.getKey(), "", "hidden", entry.getValue()))
            .toList();
    List<Heading> headings = new ArrayList<>();
    columns.forEach(column -> headings.add(heading(column, paging.query(), first)));
    List<List<Cell>> rows = cells(columns, slice.rows());
    if (actions != null) {
      headings.add(new Heading("Actions", "", "none", false));
      rows = withLinks(rows, actions.apply(slice.rows()));
    }
    return new Table(
        sheet.summary(),
        headings,
        rows,
        filters,
        kept,
        range(paging, slice),
        paging.page() > 1 ? here.with("page", paging.page() - 1).toString() : null,
        slice.more() ? here.with("page", paging.page() + 1).toString() : null,
        new Address(sheet.address(request), first.query())
            .with("tab", null)
            .with("format", "csv")
            .toString());
  }

  /** A few rows, with nothing to click but their links. */
  public static <T extends Record> Table brief(Class<T> type, List<T> rows, String... without) {
    List<Column> columns =
        shown(Column.of(type)).stream()
            .filter(column -> !List.of(without).contains(column.key()))
            .toList();
    return new Table(
        "",
        columns.stream()
            .map(column -> new Heading(column.label(), "", "none", column.numeric()))
            .toList(),
        cells(columns, rows),
        List.of(),
        List.of(),
        "",
        null,
        null,
        "");
  }

  private static List<Column> shown(List<Column> columns) {
    return columns.stream()
        .filter(
            column ->
                !column
                    .key()
                    .matches("(notice|delivery)_id|decimals|market_(size|currency)|estimate_date"))
        .toList();
  }

  private static List<List<Cell>> cells(List<Column> columns, List<? extends Record> rows) {
    return rows.stream()
        .map(row -> columns.stream().map(column -> Cell.of(column, row)).toList())
        .toList();
  }

  private static List<List<Cell>> withLinks(List<List<Cell>> rows, List<List<Cell>> links) {
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                Stream.concat(
                        rows.get(i).stream(), Stream.of(new Cell("", null, "links", links.get(i))))
                    .toList())
        .toList();
  }

  private static Heading heading(Column column, RowSource.Query query, Address first) {
    boolean sorted = Objects.equals(query.sort(), column.position());
    boolean descendNext = sorted ? !query.descending() : column.numeric();
    return new Heading(
        column.label(),
        Cell.isMachineText(column)
            ? ""
            : first.with("sort", (descendNext ? "-" : "") + column.key()).toString(),
        !sorted ? "none" : query.descending() ? "descending" : "ascending",
        column.numeric());
  }

  private static String range(Paging paging, RowSource.Slice<?> slice) {
    return slice.rows().isEmpty()
        ? ""
        : String.format(
            Locale.ROOT,
            "%,d–%,d of %,d%s",
            paging.offset() + 1,
            paging.offset() + slice.rows().size(),
            slice.total(),
            slice.more()
                    && (slice.total() == paging.enoughToCount()
                        || slice.total() == RowSource.MOST_COUNTED)
                ? " or more"
                : "");
  }
}
