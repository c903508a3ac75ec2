package org.indexops.calculation.security;

import java.math.BigDecimal;
import org.indexops.calculation.fif.Fif;

/** How much of a security an index counts. */
public record Terms(double shares, BigDecimal freeFloat, Fif fif) {
  public Terms {
    freeFloat = freeFloat.stripTrailingZeros();
  }

  public Terms scaled(double factor) {
    return new Terms(shares * factor, freeFloat, fif);
  }

  public double floatShares() {
    return shares * fif.value().doubleValue();
  }
}
