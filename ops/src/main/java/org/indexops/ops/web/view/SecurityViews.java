package org.indexops.ops.web.view;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.db.access.Role;
import org.indexops.db.query.HoldingQueries;
import org.indexops.db.query.OperatorQueries;
import org.indexops.db.query.PublishedQueries;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.MemoryListing;
import org.indexops.ops.web.table.TableView;

/**
 * Securities. Their rows can foretell a change, so a viewer sees only the names of those that an
 * index holds or has held.
 */
public record SecurityViews(FamilyLookup lookup) {
  /** One row of the securities table. */
  public record SecurityLine(
      String securityId,
      String name,
      String country,
      String currency,
      String gics,
      double shares,
      BigDecimal freeFloat,
      LocalDate knownFrom) {
    static SecurityLine of(SecurityRow row) {
      return new SecurityLine(
          row.id().value(),
          row.name(),
          row.country().code(),
          row.currency().code(),
          Objects.toString(row.gics(), ""),
          row.shares(),
          row.ownership().freeFloat(),
          row.date());
    }
  }

  List<TableView<?>> all() {
    return List.of(list(), holders(), changes(), verdicts(), rows());
  }

  public TableView<SecurityLine> list() {
    return new TableView<>(
        "/securities",
        Role.OPERATOR,
        "Every security, as it is known today.",
        List.of(),
        SecurityLine.class,
        request -> {
          SecurityMaster master = master();
          LocalDate today = lookup.today();
          return new MemoryListing<>(
              SecurityLine.class,
              master.ids().stream()
                  .flatMap(id -> master.nearest(id, today).stream())
                  .map(SecurityLine::of)
                  .toList());
        });
  }

  public TableView<HoldingQueries.Held> holders() {
    return new TableView<>(
        "/securities/{security}/indexes",
        Role.VIEWER,
        "The indexes that hold it after their last close.",
        List.of(),
        HoldingQueries.Held.class,
        request -> new MemoryListing<>(HoldingQueries.Held.class, held(named(request).id())));
  }

  public TableView<PublishedQueries.ChangeLine> changes() {
    return new TableView<>(
        "/securities/{security}/changes",
        Role.VIEWER,
        "Its changes that have taken effect, and why.",
        List.of(),
        PublishedQueries.ChangeLine.class,
        request -> lookup.published().changes(named(request).id()));
  }

  public TableView<OperatorQueries.VerdictLine> verdicts() {
    return new TableView<>(
        "/securities/{security}/verdicts",
        Role.OPERATOR,
        "What each review decided about it, and why.",
        List.of(),
        OperatorQueries.VerdictLine.class,
        request -> lookup.desk().verdicts(named(request).id()));
  }

  public TableView<SecurityLine> rows() {
    return new TableView<>(
        "/securities/{security}/rows",
        Role.OPERATOR,
        "Its rows in the securities table.",
        List.of(),
        SecurityLine.class,
        request ->
            new MemoryListing<>(
                SecurityLine.class,
                master().history(named(request).id()).stream().map(SecurityLine::of).toList()));
  }

  public SecurityRow named(Request request) {
    String id = request.path("security");
    return Optional.of(id)
        .filter(given -> !given.isBlank())
        .flatMap(given -> master().nearest(new SecurityId(given), lookup.today()))
        .filter(
            row ->
                request.caller().insider()
                    || lookup.published().hasBeenHeld(row.id())
                    || !held(row.id()).isEmpty())
        .orElseThrow(() -> Problem.notFound("security " + id));
  }

  public List<HoldingQueries.Held> held(SecurityId security) {
    return lookup.all().stream()
        .flatMap(
            context ->
                new HoldingQueries(lookup.sql()).of(context.facts().family(), security).stream())
        .toList();
  }

  private SecurityMaster master() {
    return lookup.all().stream()
        .findFirst()
        .map(context -> context.facts().securities())
        .orElseGet(() -> new SecurityMaster(List.of()));
  }
}
