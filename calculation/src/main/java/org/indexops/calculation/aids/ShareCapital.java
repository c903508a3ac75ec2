package org.indexops.calculation.aids;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;

/**
 * A row of {@code share_capital}: a foreign limit on a company's whole capital, and the part of
 * that capital that is not listed.
 */
public record ShareCapital(
    LocalDate date,
    String company,
    BigDecimal foreignLimit,
    double unlistedShares,
    double unlistedForeignStrategic) {
  /**
   * Appendix II: several listed classes each take the limit; a single one takes all that foreigners
   * may still hold.
   */
  public BigDecimal limitOnListed(int listedClasses, double listedShares) {
    if (listedClasses > 1) {
      return foreignLimit;
    }
    BigDecimal open =
        foreignLimit
            .multiply(BigDecimal.valueOf(listedShares + unlistedShares))
            .subtract(BigDecimal.valueOf(unlistedForeignStrategic));
    return open.divide(BigDecimal.valueOf(listedShares), 12, RoundingMode.HALF_EVEN)
        .max(BigDecimal.ZERO)
        .min(BigDecimal.ONE);
  }
}
