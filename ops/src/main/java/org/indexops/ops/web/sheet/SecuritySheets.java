package org.indexops.ops.web.sheet;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.db.access.Role;
import org.indexops.db.query.DeskQueries;
import org.indexops.db.query.HoldingQueries;
import org.indexops.db.query.PublishedQueries;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.MemoryListing;
import org.indexops.ops.web.table.Sheet;

/**
 * Securities. Their rows can foretell a change, so a viewer sees only the names of those that an
 * index holds or has held.
 */
public record SecuritySheets(Shelf shelf) {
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
          row.gics().code(),
          row.shares(),
          row.ownership().freeFloat(),
          row.date());
    }
  }

  List<Sheet<?>> all() {
    return List.of(list(), holders(), changes(), verdicts(), rows());
  }

  public Sheet<SecurityLine> list() {
    return new Sheet<>(
        "/securities",
        Role.OPERATOR,
        "Every security, as it is known today.",
        List.of(),
        SecurityLine.class,
        request -> {
          SecurityMaster master = master();
          LocalDate today = shelf.today();
          return new MemoryListing<>(
              SecurityLine.class,
              master.ids().stream()
                  .flatMap(id -> master.nearest(id, today).stream())
                  .map(SecurityLine::of)
                  .toList());
        });
  }

  public Sheet<HoldingQueries.Held> holders() {
    return new Sheet<>(
        "/securities/{security}/indexes",
        Role.VIEWER,
        "The indexes that hold it after their last close.",
        List.of(),
        HoldingQueries.Held.class,
        request -> new MemoryListing<>(HoldingQueries.Held.class, held(named(request).id())));
  }

  public Sheet<PublishedQueries.ChangeLine> changes() {
    return new Sheet<>(
        "/securities/{security}/changes",
        Role.VIEWER,
        "Its changes that have taken effect, and why.",
        List.of(),
        PublishedQueries.ChangeLine.class,
        request -> shelf.published().changes(named(request).id()));
  }

  public Sheet<DeskQueries.VerdictLine> verdicts() {
    return new Sheet<>(
        "/securities/{security}/verdicts",
        Role.OPERATOR,
        "What each review decided about it, and why.",
        List.of(),
        DeskQueries.VerdictLine.class,
        request -> shelf.desk().verdicts(named(request).id()));
  }

  public Sheet<SecurityLine> rows() {
    return new Sheet<>(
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
        .flatMap(given -> master().nearest(new SecurityId(given), shelf.today()))
        .filter(
            row ->
                request.caller().insider()
                    || shelf.published().hasBeenHeld(row.id())
                    || !held(row.id()).isEmpty())
        .orElseThrow(() -> Problem.notFound("security " + id));
  }

  public List<HoldingQueries.Held> held(SecurityId security) {
    return shelf.all().stream()
        .flatMap(
            books -> new HoldingQueries(shelf.sql()).of(books.facts().family(), security).stream())
        .toList();
  }

  private SecurityMaster master() {
    return shelf.all().stream()
        .findFirst()
        .map(books -> books.facts().securities())
        .orElseGet(() -> new SecurityMaster(List.of()));
  }
}
