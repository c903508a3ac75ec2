package org.indexops.ops.web.view;

import io.javalin.http.HandlerType;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.levels.Variant;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.access.Role;
import org.indexops.ops.web.http.Param;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.MemoryListing;
import org.indexops.ops.web.table.TableView;
import org.indexops.reports.explain.ExplainLevel;
import org.indexops.reports.explain.ExplainMembership;
import org.indexops.reports.explain.LevelExplanation;
import org.indexops.reports.explain.MembershipExplanation;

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

  private final RecentResults<Move, LevelExplanation> recent = new RecentResults<>(4);
  private final FamilyLookup lookup;

  Explanations(FamilyLookup lookup) {
    this.lookup = lookup;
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

  public TableView<PartLine> parts() {
    return new TableView<>(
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
        context -> {
          LocalDate day = request.date("date").orElseGet(context::lastClosed);
          long newest =
              context.stores().snapshots().closing(context.id()).values().stream()
                  .reduce(0L, Math::max);
          return recent.get(
              new Move(index, day, currency, newest),
              () -> new ExplainLevel(context, new IndexId(index), day).in(currency.orElse(null)));
        });
  }

  public MembershipExplanation membership(Request request) {
    String index = request.path("index");
    SecurityId security = new SecurityViews(lookup).named(request).id();
    return read(
        index,
        context ->
            new ExplainMembership(
                    context, security, request.date("date").orElseGet(context::lastClosed))
                .in(new IndexId(index)));
  }

  private <T> T read(String index, Function<FamilyView, T> explanation) {
    return lookup
        .engine()
        .database()
        .readConsistently(
            sql -> {
              FamilyView context = lookup.engine().families().holding(sql, index);
              Refusal.unless(
                  context.hasCloses(),
                  "%s has no daily levels or constituents. Its months are explained at /private/%s/explain.",
                  index,
                  index);
              return explanation.apply(context);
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
        part.basisPoints().get(Variant.PRICE),
        part.basisPoints().get(Variant.GROSS),
        part.basisPoints().get(Variant.NET),
        notes.collect(Collectors.joining(". ")),
        source(part.before()) + " → " + source(after));
  }

  private static String source(LevelExplanation.Priced price) {
    return Objects.toString(price.source(), "set by an event");
  }
}
