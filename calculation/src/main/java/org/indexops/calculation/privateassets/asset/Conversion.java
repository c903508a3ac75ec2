package org.indexops.calculation.privateassets.asset;

import java.time.LocalDate;
import java.time.YearMonth;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.security.CurrencyCode;

/** Brings amounts into one currency at month-end rates. */
public record Conversion(CurrencyCode currency, FxRates fx) {
  /** What to multiply an asset's amounts by. */
  public double factor(PrivateAsset asset, YearMonth month) {
    CurrencyCode from = asset.currency();
    if (from.major().equals(currency)) {
      return 1.0 / from.unitsPerMajor();
    }
    LocalDate day = month.atEndOfMonth();
    if (!fx.has(from, day)) {
      throw new BadDataException(
          "Asset %s needs a %s rate on or before %s. Add one to fx."
              .formatted(asset.id(), from.major(), day));
    }
    return 1 / fx.perUsd(from, day);
  }
}
