package org.indexops.calculation.levels;

import java.time.LocalDate;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.SeriesCurrency;
import org.jspecify.annotations.Nullable;

/**
 * One index's three variants in one currency on one day.
 *
 * @param marketValue of the holdings that earned the day's return; over a level it gives the
 *     divisor. {@code LOCAL} has none
 */
public record Level(
    IndexId index,
    LocalDate date,
    SeriesCurrency currency,
    double price,
    double gross,
    double net,
    @Nullable Double marketValue) {
  public double of(Variant variant) {
    return switch (variant) {
      case PRICE -> price;
      case GROSS -> gross;
      case NET -> net;
    };
  }

  public @Nullable Double divisor(Variant variant) {
    return marketValue == null || marketValue == 0 || of(variant) == 0
        ? null
        : marketValue / of(variant);
  }
}
