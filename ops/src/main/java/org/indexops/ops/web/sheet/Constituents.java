package org.indexops.ops.web.sheet;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.replay.ClosedSpan;
import org.indexops.activities.replay.Recalculation;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.holding.SnapshotStore;
import org.indexops.db.query.HoldingQueries;
import org.jspecify.annotations.Nullable;

/** An index's holdings after any day's close. */
public final class Constituents {
  private static final Map<String, String> SECTORS =
      Map.ofEntries(
          Map.entry("10", "Energy"),
          Map.entry("15", "Materials"),
          Map.entry("20", "Industrials"),
          Map.entry("25", "Consumer Discretionary"),
          Map.entry("30", "Consumer Staples"),
          Map.entry("35", "Health Care"),
          Map.entry("40", "Financials"),
          Map.entry("45", "Information Technology"),
          Map.entry("50", "Communication Services"),
          Map.entry("55", "Utilities"),
          Map.entry("60", "Real Estate"));

  /** One constituent. */
  public record Line(
      String securityId,
      String name,
      String country,
      String sector,
      double shares,
      BigDecimal fif,
      double cappingFactor,
      double weight) {}

  /**
   * The largest first. {@code carriedFrom} is the stored close that they were calculated on from,
   * if the day has none of its own.
   */
  public record AfterClose(LocalDate day, @Nullable LocalDate carriedFrom, List<Line> lines) {}

  /** The snapshot is the first on or after the day, since restating the day replaces that one. */
  private record Key(IndexId index, LocalDate day, long snapshot, long batch) {}

  private final Recent<Key, AfterClose> recent = new Recent<>(16);

  /** A day that is not closed yet gives the last that is. */
  public AfterClose after(FamilyBooks books, IndexId index, Optional<LocalDate> asked) {
    LocalDate day = closeOf(books, asked);
    NavigableMap<LocalDate, Long> closing = new SnapshotStore(books.sql()).closing(books.id());
    Map.Entry<LocalDate, Long> stored = closing.floorEntry(day);
    if (stored == null) {
      return new AfterClose(day, null, List.of());
    }
    boolean exact = stored.getKey().equals(day);
    return recent.get(
        new Key(index, day, requireNonNull(closing.ceilingEntry(day)).getValue(), books.batch()),
        () ->
            new AfterClose(
                day,
                exact ? null : stored.getKey(),
                (exact
                        ? new HoldingQueries(books.sql()).of(stored.getValue(), index)
                        : carry(books, index, day))
                    .stream()
                        .map(held -> line(books.facts(), held, day))
                        .sorted(
                            Comparator.comparingDouble(Line::weight)
                                .reversed()
                                .thenComparing(Line::securityId))
                        .toList()));
  }

  /** The last close on or before a day. */
  static LocalDate closeOf(FamilyBooks books, Optional<LocalDate> asked) {
    return DayCalendar.BUSINESS_DAYS.previousOrSame(
        asked.filter(books.lastClosed()::isAfter).orElseGet(books::lastClosed));
  }

  /**
   * No member changes between stored closes, but splits and prices do. It takes the inputs that the
   * day's close saw: a later one is a correction, which counts only once it is restated.
   */
  private static List<HoldingQueries.Held> carry(FamilyBooks books, IndexId index, LocalDate day) {
    ClosedSpan span = ClosedSpan.current(books, day);
    FamilyBooks then = books.asOf(span.end().batch()).on(day);
    FamilyState state =
        new Recalculation(then)
            .close(span.opening(then), day, new Recalculation.Listener() {})
            .state();
    Holdings holdings = state.holdings().getOrDefault(index, Holdings.NONE);
    Map<SecurityId, Double> weights =
        holdings.weights(
            state.valuation(
                then.facts(), then.prices(DayCalendar.BUSINESS_DAYS.previous(day), day)));
    return holdings.all().stream()
        .map(
            held ->
                new HoldingQueries.Held(
                    index.value(),
                    held.security().value(),
                    held.terms().shares(),
                    held.terms().fif().value(),
                    held.cappingFactor(),
                    requireNonNull(weights.get(held.security()))))
        .toList();
  }

  /**
   * The sector is the one in force: a security's latest row may hold a change that is not announced
   * yet.
   */
  private static Line line(Facts facts, HoldingQueries.Held held, LocalDate day) {
    SecurityId id = new SecurityId(held.securityId());
    SecurityRow row = facts.describe(id, day);
    String sector =
        facts
            .classification()
            .inForce(id, day)
            .map(gics -> gics.code().substring(0, 2))
            .map(code -> SECTORS.getOrDefault(code, code))
            .orElse("Unclassified");
    return new Line(
        held.securityId(),
        row.name(),
        row.country().code(),
        sector,
        held.shares(),
        held.fif(),
        held.cappingFactor(),
        held.weight());
  }
}
