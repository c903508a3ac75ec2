package org.indexops.calculation.holding;

import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;

/** One constituent. Its shares are those that its latest close is for. */
public record Holding(SecurityId security, Terms terms, double cappingFactor) {
  /** The n of the level formula. */
  public double indexShares() {
    return terms.floatShares() * cappingFactor;
  }
}
