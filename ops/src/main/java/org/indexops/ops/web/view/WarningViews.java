package org.indexops.ops.web.view;

import java.util.List;
import org.indexops.db.access.Role;
import org.indexops.db.query.WarningQueries;
import org.indexops.db.warning.WarningFilter;
import org.indexops.ops.web.http.Param;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.TableView;

/** The warnings of loads and of every family's steps. No viewer reads any. */
public record WarningViews(FamilyLookup lookup) {
  private static final List<Param> FILTERS =
      List.of(
          Param.query("kind", String.class, "Such as price_move."),
          Param.query("batch", int.class, "The load that raised them."));

  List<TableView<?>> all() {
    return List.of(open(), acknowledged());
  }

  public TableView<WarningQueries.Open> open() {
    return new TableView<>(
        "/warnings",
        Role.OPERATOR,
        "The warnings that nobody has acknowledged.",
        FILTERS,
        WarningQueries.Open.class,
        request -> new WarningQueries(lookup.sql()).open(filter(request)));
  }

  public TableView<WarningQueries.Acknowledged> acknowledged() {
    return new TableView<>(
        "/warnings/acknowledged",
        Role.OPERATOR,
        "The warnings that were acknowledged, by whom and why.",
        FILTERS,
        WarningQueries.Acknowledged.class,
        request -> new WarningQueries(lookup.sql()).acknowledged(filter(request)));
  }

  public static WarningFilter filter(Request request) {
    return WarningFilter.of(
        request.query("kind").orElse(null), request.number("batch").orElse(null), null);
  }
}
