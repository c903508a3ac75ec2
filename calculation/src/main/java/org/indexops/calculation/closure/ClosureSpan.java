package org.indexops.calculation.closure;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.indexops.calculation.market.Closure;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;
import org.jspecify.annotations.Nullable;

/**
 * A closure that lasts until it is declared over, or an outage of one day.
 *
 * @param reopensOn null for an outage, and while the market is closed until further notice
 */
public record ClosureSpan(
    Country country, Closure.Kind kind, LocalDate firstDay, @Nullable LocalDate reopensOn) {
  private static final int MOST_YEARS = 20;

  public boolean untilFurtherNotice() {
    return kind == Closure.Kind.FULL_DAY && reopensOn == null;
  }

  /** Its days, up to and including one if it has no end yet. */
  public List<Closure> days(LocalDate upTo) {
    LocalDate end =
        untilFurtherNotice() ? Collections.max(List.of(upTo, firstDay)).plusDays(1) : end();
    return firstDay.datesUntil(end).map(day -> new Closure(day, country, kind)).toList();
  }

  public boolean covers(LocalDate day) {
    return !day.isBefore(firstDay) && day.isBefore(end());
  }

  public ClosureSpan reopening(LocalDate day) {
    return new ClosureSpan(country, kind, firstDay, day);
  }

  /** The first day of which the two say different things. Empty if there is none. */
  public Optional<LocalDate> firstDifference(ClosureSpan other) {
    if (kind != other.kind || !firstDay.equals(other.firstDay)) {
      return Optional.of(Collections.min(List.of(firstDay, other.firstDay)));
    }
    return end().equals(other.end())
        ? Optional.empty()
        : Optional.of(Collections.min(List.of(end(), other.end())));
  }

  /**
   * Why it cannot be declared, if it cannot.
   *
   * @param known the calendars, and the closures of the input table
   * @param others those declared already, less the one that this corrects
   */
  public Optional<String> objection(MarketClosures known, List<ClosureSpan> others) {
    if (!isTradingDay(known, firstDay)) {
      return Optional.of("%s is no trading day in %s.".formatted(firstDay, country));
    }
    if (kind == Closure.Kind.OUTAGE
        && known.closures().stream()
            .anyMatch(row -> row.country().equals(country) && row.date().equals(firstDay))) {
      return Optional.of("The closures table has %s on %s already.".formatted(country, firstDay));
    }
    List<ClosureSpan> sameMarket =
        others.stream().filter(other -> other.country.equals(country)).toList();
    return sameMarket.stream()
        .filter(other -> covers(other.firstDay) || other.covers(firstDay))
        .findFirst()
        .map(
            other ->
                "%s is already declared %s. Change that with closure correct, or closure withdraw."
                    .formatted(country, other.describe()))
        .or(
            () ->
                Optional.ofNullable(reopensOn)
                    .flatMap(day -> objectionToReopening(day, known, sameMarket)));
  }

  /** Such as "closed from 2027-02-26 until further notice". */
  public String describe() {
    if (kind == Closure.Kind.OUTAGE) {
      return "disrupted by an outage on " + firstDay;
    }
    return "closed from %s %s"
        .formatted(
            firstDay, reopensOn == null ? "until further notice" : "and reopening on " + reopensOn);
  }

  private Optional<String> objectionToReopening(
      LocalDate day, MarketClosures known, List<ClosureSpan> others) {
    if (kind == Closure.Kind.OUTAGE) {
      return Optional.of("An outage lasts for part of one day, so it has no reopening day.");
    }
    if (!day.isAfter(firstDay)) {
      return Optional.of(
          "Expected a reopening after %s, when the closure starts.".formatted(firstDay));
    }
    if (!day.isBefore(firstDay.plusYears(MOST_YEARS))) {
      return Optional.of("%s is too far ahead.".formatted(day));
    }
    boolean trades =
        isTradingDay(known, day)
            && !known.isShut(country, day)
            && others.stream()
                .noneMatch(other -> other.kind == Closure.Kind.FULL_DAY && other.covers(day));
    return trades
        ? Optional.empty()
        : Optional.of(
            "%s does not trade on %s, a %s, so it cannot reopen then."
                .formatted(
                    country,
                    day,
                    day.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH)));
  }

  /** A market with no calendar is taken to trade from Monday to Friday. */
  private boolean isTradingDay(MarketClosures known, LocalDate day) {
    return known
        .calendars()
        .find(country)
        .map(calendar -> calendar.isOpen(day))
        .orElseGet(() -> DayCalendar.BUSINESS_DAYS.isOpen(day));
  }

  private LocalDate end() {
    return kind == Closure.Kind.OUTAGE
        ? firstDay.plusDays(1)
        : Objects.requireNonNullElse(reopensOn, LocalDate.MAX);
  }
}
