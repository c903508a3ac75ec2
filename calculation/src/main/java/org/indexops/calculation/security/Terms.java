package org.indexops.calculation.security;

import java.math.BigDecimal;
import org.indexops.calculation.fif.Fif;
import org.indexops.calculation.fif.FifRule;
import org.indexops.calculation.fif.Ownership;

/** How much of a security an index counts. */
public record Terms(double shares, BigDecimal freeFloat, Fif fif, FifRule rule) {
  public Terms(double shares, BigDecimal freeFloat, Fif fif) {
    this(shares, freeFloat, fif, FifRule.PLAIN);
  }

  public Terms {
    freeFloat = freeFloat.stripTrailingZeros();
  }

  public Terms scaled(double factor) {
    return withShares(shares * factor);
  }

  public Terms withShares(double changed) {
    return new Terms(changed, freeFloat, fif, rule);
  }

  /** The same shares, with the FIF that a rule gives for some ownership. */
  public Terms under(FifRule changed, Ownership owners) {
    return new Terms(shares, owners.freeFloat(), changed.apply(owners), changed);
  }

  public double floatShares() {
    return shares * fif.value().doubleValue();
  }
}
