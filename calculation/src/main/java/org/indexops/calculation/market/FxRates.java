package org.indexops.calculation.market;

import java.time.LocalDate;
import java.util.Map;
import org.indexops.calculation.security.CurrencyCode;

/** Units of each major currency per US dollar. */
public record FxRates(Map<CurrencyCode, DatedValues> rates) {
  public FxRates {
    rates = Map.copyOf(rates);
  }

  /** The rate on a day, carried forward if it is missing. Pence are priced from pounds. */
  public double perUsd(CurrencyCode currency, LocalDate day) {
    if (currency.equals(CurrencyCode.USD)) {
      return 1;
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
    return currency.equals(CurrencyCode.USD)
        || rates.getOrDefault(currency.major(), DatedValues.EMPTY).lastUpTo(day) >= 0;
  }
}
