package org.indexops.calculation.market;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.security.CurrencyCode;

/**
 * Units of each major currency per US dollar.
 *
 * @param rates spot
 * @param forwards outright, for one month
 */
public record FxRates(
    Map<CurrencyCode, DatedValues> rates, Map<CurrencyCode, DatedValues> forwards) {
  private static final MathContext SURE_DIGITS = new MathContext(15);

  public FxRates {
    rates = Map.copyOf(rates);
    forwards = Map.copyOf(forwards);
  }

  /** With no forward rates. */
  public FxRates(Map<CurrencyCode, DatedValues> rates) {
    this(rates, Map.of());
  }

  /** The forward rates, to be looked up and carried forward as spot rates are. */
  public FxRates oneMonthForward() {
    return new FxRates(forwards);
  }

  /** The date of the rate that applies on a day, if it is an earlier day's. */
  public Optional<LocalDate> carriedFrom(CurrencyCode currency, LocalDate day) {
    DatedValues series = rates.getOrDefault(currency.major(), DatedValues.EMPTY);
    int position = series.lastUpTo(day);
    return position < 0 || currency.major().equals(CurrencyCode.USD)
        ? Optional.empty()
        : Optional.of(series.day(position)).filter(day::isAfter);
  }

  /**
   * The rate on a day, carried forward if it is missing. A minor unit's follows from its
   * currency's.
   */
  public double perUsd(CurrencyCode currency, LocalDate day) {
    if (currency.major().equals(CurrencyCode.USD)) {
      return currency.unitsPerMajor();
    }
    DatedValues series = rates.getOrDefault(currency.major(), DatedValues.EMPTY);
    int position = series.lastUpTo(day);
    if (position < 0) {
      throw new BadDataException(
          "There is no %s rate on or before %s. Add one to fx.".formatted(currency.major(), day));
    }
    return series.value(position) * currency.unitsPerMajor();
  }

  public boolean has(CurrencyCode currency, LocalDate day) {
    return currency.major().equals(CurrencyCode.USD)
        || rates.getOrDefault(currency.major(), DatedValues.EMPTY).lastUpTo(day) >= 0;
  }

  /** The currencies that a conversion needs, and that have no rate by its day. */
  public List<CurrencyCode> missingToConvert(CurrencyCode from, CurrencyCode to, LocalDate day) {
    return from.major().equals(to.major())
        ? List.of()
        : Stream.of(from.major(), to.major()).filter(currency -> !has(currency, day)).toList();
  }

  /** At a day's rates. The units of one currency need none. */
  public double convert(double amount, CurrencyCode from, CurrencyCode to, LocalDate day) {
    if (from.equals(to)) {
      return amount;
    }
    double converted =
        from.major().equals(to.major())
            ? amount * to.unitsPerMajor() / from.unitsPerMajor()
            : amount * perUsd(to, day) / perUsd(from, day);
    // 0.29 pounds must be 29 pence, not 28.999999999999996, to meet a threshold exactly.
    return new BigDecimal(converted, SURE_DIGITS).doubleValue();
  }
}
