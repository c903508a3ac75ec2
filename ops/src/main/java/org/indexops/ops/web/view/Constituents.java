package org.indexops.ops.web.view;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.daily.CarriedDates;
import org.indexops.activities.family.FamilyStores;
import org.indexops.activities.family.FamilyTimeline;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.replay.ClosedSpan;
import org.indexops.activities.replay.Recalculation;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.GicsSector;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.query.HoldingQueries;
import org.indexops.db.query.InputChanges;
import org.indexops.ops.web.table.Words;
import org.jspecify.annotations.Nullable;

/** An index's holdings after any day's close. */
public final class Constituents {

  /** One constituent. The last two are set if the close used an earlier day's price or rate. */
  public record Line(
      String securityId,
      String name,
      String country,
      String sector,
      double shares,
      BigDecimal fif,
      double cappingFactor,
      double weight,
      @Nullable LocalDate priceCarriedFrom,
      @Nullable LocalDate rateCarriedFrom) {}

  /**
   * The largest first. {@code carriedFrom} is the stored close that they were calculated on from,
   * if the day has none of its own.
   *
   * @param carried what the close carried forward for these constituents, in words
   */
  public record AfterClose(
      LocalDate day, @Nullable LocalDate carriedFrom, List<Line> lines, List<String> carried) {}

  private record Priced(List<HoldingQueries.Held> held, Map<SecurityId, Quote> quotes) {}

  /** The snapshot is the first on or after the day, since restating the day replaces that one. */
  private record Key(IndexId index, LocalDate day, long snapshot, long batch) {}

  private final RecentResults<Key, AfterClose> recent = new RecentResults<>(16);

  /** A day that is not closed yet gives the last that is. */
  public AfterClose after(FamilyView context, IndexId index, Optional<LocalDate> asked) {
    LocalDate day = closeOf(context, asked);
    NavigableMap<LocalDate, Long> closing = context.stores().snapshots().closing(context.id());
    Map.Entry<LocalDate, Long> stored = closing.floorEntry(day);
    if (stored == null) {
      return new AfterClose(day, null, List.of(), List.of());
    }
    boolean exact = stored.getKey().equals(day);
    return recent.get(
        new Key(index, day, requireNonNull(closing.ceilingEntry(day)).getValue(), context.batch()),
        () ->
            describe(
                context,
                index,
                day,
                exact ? null : stored.getKey(),
                exact
                    ? stored(context.stores(), index, stored.getValue())
                    : carry(context, index, day)));
  }

  private static AfterClose describe(
      FamilyView context, IndexId index, LocalDate day, @Nullable LocalDate from, Priced priced) {
    CarriedDates dates = new CarriedDates(context, day);
    Facts then = knownAtClose(context, day);
    List<Line> lines =
        priced.held().stream()
            .map(
                held ->
                    line(
                        // A step after the close can add a security that a later batch brought.
                        then.securities().ids().contains(new SecurityId(held.securityId()))
                            ? then
                            : context.facts(),
                        held,
                        day,
                        priced.quotes(),
                        dates))
            .sorted(
                Comparator.comparingDouble(Line::weight).reversed().thenComparing(Line::securityId))
            .toList();
    List<String> carried = new ArrayList<>();
    List<Line> old = lines.stream().filter(line -> line.priceCarriedFrom() != null).toList();
    if (!old.isEmpty()) {
      carried.add(
          "the prices of %s of %s constituents, with %s of the weight"
              .formatted(
                  old.size(),
                  lines.size(),
                  Words.percent(old.stream().mapToDouble(Line::weight).sum(), 2)));
    }
    Stream.concat(
            priced.quotes().values().stream().map(Quote::currency),
            context.facts().family().indexes().stream()
                .filter(own -> own.id().equals(index))
                .flatMap(own -> own.currencies().stream())
                .flatMap(series -> Stream.ofNullable(series.currency())))
        .map(CurrencyCode::major)
        .distinct()
        .sorted()
        .filter(currency -> dates.ofRate(currency) != null)
        .forEach(
            currency ->
                carried.add("the %s rate of %s".formatted(currency, dates.ofRate(currency))));
    return new AfterClose(day, from, lines, carried);
  }

  /** Names, countries and sectors are those that the day's close saw, or its restatement. */
  private static Facts knownAtClose(FamilyView context, LocalDate day) {
    long batch = ClosedSpan.current(context, day).end().batch();
    return (new InputChanges(context.sql()).describeSecuritiesAfter(batch)
            ? context.asOf(batch)
            : context)
        .facts();
  }

  private static Priced stored(FamilyStores stores, IndexId index, long snapshot) {
    HoldingQueries queries = new HoldingQueries(stores.sql());
    return new Priced(queries.of(snapshot, index), queries.quotes(snapshot, index));
  }

  /** The last close on or before a day. */
  static LocalDate closeOf(FamilyTimeline context, Optional<LocalDate> asked) {
    return DayCalendar.BUSINESS_DAYS.previousOrSame(
        asked.filter(context.lastClosed()::isAfter).orElseGet(context::lastClosed));
  }

  /**
   * No member changes between stored closes, but splits and prices do. It takes the inputs that the
   * day's close saw: a later one is a correction, which counts only once it is restated.
   */
  private static Priced carry(FamilyView context, IndexId index, LocalDate day) {
    ClosedSpan span = ClosedSpan.current(context, day);
    FamilyView then = context.asOf(span.end().batch()).on(day);
    FamilyState state =
        new Recalculation(then)
            .close(span.opening(then), day, new Recalculation.Listener() {})
            .state();
    Holdings holdings = state.holdings().getOrDefault(index, Holdings.NONE);
    Map<SecurityId, Double> weights =
        holdings.weights(
            state.valuation(
                then.facts(), then.prices(DayCalendar.BUSINESS_DAYS.previous(day), day)));
    List<HoldingQueries.Held> lines =
        holdings.all().stream()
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
    Map<SecurityId, Quote> quotes = new HashMap<>(state.marks().quotes());
    quotes.keySet().retainAll(holdings.bySecurity().keySet());
    return new Priced(lines, quotes);
  }

  /**
   * The sector is the one in force: a security's latest row may hold a change that is not announced
   * yet.
   */
  private static Line line(
      Facts facts,
      HoldingQueries.Held held,
      LocalDate day,
      Map<SecurityId, Quote> quotes,
      CarriedDates dates) {
    SecurityId id = new SecurityId(held.securityId());
    Quote quote = requireNonNull(quotes.get(id));
    SecurityRow row = facts.describe(id, day);
    String sector =
        facts.classification().inForce(id, day).map(GicsSector::nameOf).orElse("Unclassified");
    return new Line(
        held.securityId(),
        row.name(),
        row.country().code(),
        sector,
        held.shares(),
        held.fif(),
        held.cappingFactor(),
        held.weight(),
        dates.ofPrice(quote.date()),
        dates.ofRate(quote.currency()));
  }
}
