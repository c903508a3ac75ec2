package org.indexops.calendars.cycle;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.indexops.calendars.market.DayCalendar;
import org.jspecify.annotations.Nullable;

/**
 * The three cut-offs of GIMI's edition 2026 (section 3.1.9).
 *
 * @param counted the days on which enough of the world's markets are open
 */
public record CutOffRule(DayCalendar counted) {
  private static final int PRICE_DAYS = 10;
  private static final int UNIVERSE_MONTHS = 3;
  private static final int LIQUIDITY_MONTHS = 2;

  /** How far before its month a review's stated cut-offs may lie. */
  private static final int MOST_MONTHS = 6;

  /** The end of the month before, or as many days earlier as the implementation is. */
  public LocalDate lastPriceDay(YearMonth period, LocalDate implement) {
    return counted.shift(
        counted.lastOf(period.minusMonths(1)),
        -counted.daysBetween(implement, period.atEndOfMonth()));
  }

  public LocalDate firstPriceDay(YearMonth period, LocalDate implement) {
    return counted.shift(lastPriceDay(period, implement), 1 - PRICE_DAYS);
  }

  /** With the price cut-off that its implementation day implies, unless it states one. */
  public ReviewOverride withPriceCutOff(ReviewOverride override) {
    YearMonth period = override.period();
    LocalDate implement = override.implement();
    // An earlier day is no implementation day of this review, as its rule will say.
    if (override.cutOff() != null
        || implement == null
        || implement.isBefore(period.minusMonths(2).atDay(1))) {
      return override;
    }
    return new ReviewOverride(
        period,
        lastPriceDay(period, implement),
        override.announce(),
        implement,
        override.universeCutOff(),
        override.liquidityCutOff(),
        override.kind());
  }

  /** One that is not stated never follows the next. */
  public CutOffs cutOffs(ReviewOverride override, LocalDate price) {
    LocalDate liquidity =
        Objects.requireNonNullElseGet(
            override.liquidityCutOff(), () -> monthEnd(override.period(), LIQUIDITY_MONTHS, price));
    return new CutOffs(
        Objects.requireNonNullElseGet(
            override.universeCutOff(),
            () -> monthEnd(override.period(), UNIVERSE_MONTHS, liquidity)),
        liquidity,
        price);
  }

  /** Says why the earlier cut-offs that an override states cannot stand, if they cannot. */
  public Optional<String> objection(ReviewOverride override, LocalDate price) {
    LocalDate earliest = override.period().minusMonths(MOST_MONTHS).atDay(1);
    return objection(
            StepName.LIQUIDITY_CUT_OFF,
            override.liquidityCutOff(),
            earliest,
            "the price cut-off",
            () -> price)
        .or(
            () ->
                objection(
                    StepName.UNIVERSE_CUT_OFF,
                    override.universeCutOff(),
                    earliest,
                    "the liquidity cut-off",
                    () -> cutOffs(override, price).liquidity()));
  }

  private static Optional<String> objection(
      StepName name,
      @Nullable LocalDate day,
      LocalDate earliest,
      String next,
      Supplier<LocalDate> latest) {
    if (day == null) {
      return Optional.empty();
    }
    if (day.isBefore(earliest) || day.isAfter(latest.get())) {
      return Optional.of(
          "expected %s between %s and %s (%s), not on %s"
              .formatted(name.code(), earliest, next, latest.get(), day));
    }
    return DayCalendar.BUSINESS_DAYS.isOpen(day)
        ? Optional.empty()
        : Optional.of("expected %s on a business day, which %s is not".formatted(name.code(), day));
  }

  private LocalDate monthEnd(YearMonth period, int monthsBefore, LocalDate atLatest) {
    return Collections.min(List.of(counted.lastOf(period.minusMonths(monthsBefore)), atLatest));
  }
}
