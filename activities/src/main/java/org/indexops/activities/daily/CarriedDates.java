package org.indexops.activities.daily;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.replay.ClosedSpan;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.db.input.RateDays;
import org.jspecify.annotations.Nullable;

/** The dates of the prices and rates that a published close carried forward. */
public final class CarriedDates {

  private final LocalDate day;
  private final RateDays rateDays;
  private final Map<CurrencyCode, Optional<LocalDate>> rates = new HashMap<>();

  /** By the inputs that the close saw: a later one counts only once it is restated. */
  public CarriedDates(FamilyView context, LocalDate day) {
    this.day = day;
    rateDays = new RateDays(context.sql(), ClosedSpan.current(context, day).end().batch());
  }

  /** Null if a price of that date is the day's own. */
  public @Nullable LocalDate ofPrice(@Nullable LocalDate priced) {
    return priced != null && priced.isBefore(day) ? priced : null;
  }

  /** Null if the rate is the day's own, or none is needed. */
  public @Nullable LocalDate ofRate(@Nullable CurrencyCode currency) {
    return currency == null || currency.major().equals(CurrencyCode.USD)
        ? null
        : rates
            .computeIfAbsent(
                currency, same -> rateDays.lastUpTo(currency, day).filter(day::isAfter))
            .orElse(null);
  }
}
