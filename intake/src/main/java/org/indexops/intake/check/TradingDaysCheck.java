package org.indexops.intake.check;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.TradingCalendar;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.input.PriceSpans;
import org.indexops.intake.Fault;
import org.indexops.intake.InputWarning;

/**
 * Days on which a market's prices contradict its calendar: most of them move on a holiday, or all
 * are absent on a trading day.
 */
final class TradingDaysCheck {
  /** Fewer may all be suspended, or listed abroad. */
  private static final int LEAST_SECURITIES = 3;

  /** A longer gap is a suspension, or prices that are not daily. */
  private static final int LONGEST_GAP = 7;

  private static final int DAYS_NAMED = 5;

  private final InputSnapshot store;
  private final TradingCalendars calendars;
  private final Map<Country, Optional<Tally>> markets = new TreeMap<>();

  TradingDaysCheck(InputSnapshot store, TradingCalendars calendars) {
    this.store = store;
    this.calendars = calendars;
  }

  /** Counts a security's closes, of which a load brought those on the changed days. */
  void count(SecurityId security, DatedValues closes, PriceSpans.Span changed) {
    store
        .data()
        .securities()
        .nearest(security, closes.day(closes.size() - 1))
        .flatMap(
            row ->
                markets.computeIfAbsent(
                    row.market(), market -> calendars.find(market).map(Tally::new)))
        .ifPresent(tally -> tally.add(closes, changed));
  }

  void report(Findings findings) {
    Set<Closure> closures = Set.copyOf(store.data().closures());
    for (Tally tally : markets.values().stream().flatMap(Optional::stream).toList()) {
      TradingCalendar calendar = tally.calendar;
      Country market = calendar.country();
      warn(
          findings,
          market,
          tally.days(tally::mostMoved).filter(day -> !calendar.isOpen(day)).toList(),
          "prices in %s moved on %s, when its calendar has it shut. Check their dates; if it traded, add an open: line here");
      List<LocalDate> unpriced =
          tally
              .days(tally::allSkipped)
              .filter(
                  day ->
                      calendar.isOpen(day)
                          && !closures.contains(new Closure(day, market, Closure.Kind.FULL_DAY)))
              .toList();
      warn(
          findings,
          market,
          unpriced,
          "prices in %s skip %s, when its calendar has it open. Load them if they are missing; for a holiday add a closed: line here, and an unexpected closure to closures");
    }
  }

  private static void warn(
      Findings findings, Country market, List<LocalDate> days, String pattern) {
    if (!days.isEmpty()) {
      String named =
          days.stream().limit(DAYS_NAMED).map(LocalDate::toString).collect(Collectors.joining(", "))
              + (days.size() > DAYS_NAMED
                  ? " and %s more days".formatted(days.size() - DAYS_NAMED)
                  : "");
      String message = pattern.formatted(market, named);
      findings.warn(
          InputWarning.Kind.CALENDAR,
          market,
          message,
          Fault.inFile("calendars/%s.calendar".formatted(market), message));
    }
  }

  /** One market's securities, counted by day of its calendar. */
  private static final class Tally {
    private final TradingCalendar calendar;
    private final int origin;
    private final int[] priced;
    private final int[] moved;
    private final int[] skipped;

    Tally(TradingCalendar calendar) {
      this.calendar = calendar;
      origin = (int) calendar.first().toEpochDay();
      int days = (int) calendar.last().toEpochDay() - origin + 1;
      priced = new int[days];
      moved = new int[days];
      skipped = new int[days];
    }

    void add(DatedValues closes, PriceSpans.Span changed) {
      long first = changed.from().toEpochDay() - origin;
      long last = changed.to().toEpochDay() - origin;
      for (int i = 0; i < closes.size(); i++) {
        int day = closes.epochDay(i) - origin;
        if (day < 0 || day >= priced.length) {
          continue;
        }
        priced[day]++;
        if (i == 0 || day < first || day > last) {
          continue;
        }
        if (closes.value(i) != closes.value(i - 1)) {
          moved[day]++;
        }
        int previous = closes.epochDay(i - 1) - origin;
        for (int gap = previous + 1;
            previous >= 0 && day - previous < LONGEST_GAP && gap < day;
            gap++) {
          skipped[gap]++;
        }
      }
    }

    boolean mostMoved(int day) {
      return moved[day] >= LEAST_SECURITIES && 2 * moved[day] > priced[day];
    }

    boolean allSkipped(int day) {
      return skipped[day] >= LEAST_SECURITIES && priced[day] == 0;
    }

    Stream<LocalDate> days(IntPredicate wanted) {
      return IntStream.range(0, priced.length)
          .filter(wanted)
          .mapToObj(day -> calendar.first().plusDays(day));
    }
  }
}
