package org.indexops.ops.web.sheet;

import io.javalin.http.HandlerType;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.decision.Refusal;
import org.indexops.activities.explain.ExplainLevel;
import org.indexops.activities.explain.ExplainMembership;
import org.indexops.activities.explain.LevelExplanation;
import org.indexops.activities.explain.MembershipExplanation;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.access.Role;
import org.indexops.db.holding.SnapshotStore;
import org.indexops.ops.web.http.Param;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.MemoryListing;
import org.indexops.ops.web.table.Sheet;

/**
 * Why a level moved, and why a security is in or out. These quote input rows, so they are no
 * viewer's.
 */
public final class Explanations {
  private static final Param DATE =
      Param.query("date", LocalDate.class, "A published day. Default: the last.");
  private static final List<Param> SERIES =
      List.of(DATE, Param.query("currency", String.class, "Default: the index's first."));

  /**
   * One constituent's part of a day's move, in basis points. {@code source} has its two prices'
   * input lines.
   */
  public record PartLine(
      String securityId,
      String name,
      double weight,
      double priceBefore,
      double priceAfter,
      String currency,
      double priceBp,
      double grossBp,
      double netBp,
      String note,
      String source) {}

  /** A restatement writes newer snapshots, so the newest tells one edition from the next. */
  private record Move(String index, LocalDate day, Optional<String> currency, long snapshot) {}

  private final Recent<Move, LevelExplanation> recent = new Recent<>(4);
  private final Shelf shelf;

  Explanations(Shelf shelf) {
    this.shelf = shelf;
  }

  List<Route> routes() {
    return List.of(
        Route.json(
            HandlerType.GET,
            "/api/v1/explain/{index}",
            Role.OPERATOR,
            "Why a level moved on a day.",
            SERIES,
            LevelExplanation.class,
            this::level),
        parts().route(),
        Route.json(
            HandlerType.GET,
            "/api/v1/explain/{index}/securities/{security}",
            Role.OPERATOR,
            "Why a security is in or out after a day's close.",
            List.of(DATE),
            MembershipExplanation.class,
            this::membership));
  }

  public Sheet<PartLine> parts() {
    return new Sheet<>(
        "/explain/{index}/contributions",
        Role.OPERATOR,
        "Each constituent's part of the day's move, the largest first.",
        SERIES,
        PartLine.class,
        request -> {
          LevelExplanation day = level(request);
          return new MemoryListing<>(
              PartLine.class, day.parts().stream().map(part -> line(part, day.date())).toList());
        });
  }

  public LevelExplanation level(Request request) {
    String index = request.path("index");
    Optional<String> currency = request.query("currency");
    return read(
        index,
        books -> {
          LocalDate day = request.date("date").orElseGet(books::lastClosed);
          long newest =
              new SnapshotStore(books.sql())
                  .closing(books.id()).values().stream().reduce(0L, Math::max);
          return recent.get(
              new Move(index, day, currency, newest),
              () -> new ExplainLevel(books, new IndexId(index), day).in(currency.orElse(null)));
        });
  }

  public MembershipExplanation membership(Request request) {
    String index = request.path("index");
    SecurityId security = new SecuritySheets(shelf).named(request).id();
    return read(
        index,
        books ->
            new ExplainMembership(
                    books, security, request.date("date").orElseGet(books::lastClosed))
                .in(new IndexId(index)));
  }

  private <T> T read(String index, Function<FamilyBooks, T> explanation) {
    return shelf
        .engine()
        .database()
        .readConsistently(
            sql -> {
              FamilyBooks books = shelf.engine().families().holding(sql, index);
              Refusal.unless(
                  books.hasCloses(), "%s has no daily levels or constituents to explain.", index);
              return explanation.apply(books);
            });
  }

  private static PartLine line(LevelExplanation.Part part, LocalDate day) {
    LevelExplanation.Priced after = part.after();
    Stream<String> notes =
        Stream.concat(
            Stream.ofNullable(
                after.date().isBefore(day) ? "Price carried forward from " + after.date() : null),
            part.events().stream().map(event -> event.fact() + " (" + event.source() + ")"));
    return new PartLine(
        part.security(),
        part.name(),
        part.weight(),
        part.before().price(),
        after.price(),
        after.currency(),
        part.basisPoints().price(),
        part.basisPoints().gross(),
        part.basisPoints().net(),
        notes.collect(Collectors.joining(". ")),
        source(part.before()) + " → " + source(after));
  }

  private static String source(LevelExplanation.Priced price) {
    return Objects.toString(price.source(), "set by an event");
  }
}
