package org.indexops.calculation.gimi;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Figures;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;

/** GIMI section 2.2.5: a newcomer must be affordable, and not suspended for long. */
record Tradability(Valuation market, Limits limits) {
  private static final Country CHINA = new Country("CN");

  Optional<Reason> price(Candidate security) {
    double price = market.usdPrice(security.id());
    double most = limits.of(Parameter.GIMI_MAXIMUM_PRICE);
    return Figures.exceeds(price, most)
        ? Optional.of(
            ScreenRule.MAXIMUM_PRICE.because(
                String.format(Locale.ROOT, "Its price of USD %,.2f is over USD %,.0f", price, most),
                price,
                most))
        : Optional.empty();
  }

  Optional<Reason> chineseSuspension(Candidate security) {
    if (!security.country().equals(CHINA)) {
      return Optional.empty();
    }
    if (isSuspended(security, market.day())) {
      return Optional.of(
          ScreenRule.SUSPENSION.because("It is suspended at the price cut-off, " + market.day()));
    }
    int longest = 0;
    int run = 0;
    DayCalendar days = DayCalendar.BUSINESS_DAYS;
    for (LocalDate day = days.next(market.day().minusYears(1));
        !day.isAfter(market.day());
        day = days.next(day)) {
      run = isSuspended(security, day) ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    int least = limits.count(Parameter.GIMI_CHINA_SUSPENSION_DAYS);
    return longest < least
        ? Optional.empty()
        : Optional.of(
            ScreenRule.SUSPENSION.because(
                "It was suspended for %s business days in a row within a year, and %s bar it"
                    .formatted(longest, least),
                longest,
                least));
  }

  boolean isSuspended(Candidate security, LocalDate day) {
    return market.facts().events().suspensions().on(security.id(), day).isPresent();
  }
}
