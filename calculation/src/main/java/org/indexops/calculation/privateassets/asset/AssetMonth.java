package org.indexops.calculation.privateassets.asset;

/** The terms of sections 4.1 to 4.3 for one asset and month, in the asset's currency. */
public record AssetMonth(
    double opening, double invested, double returned, double distributions, double closing) {
  /** The denominator of every return. */
  public double capital() {
    return opening + invested;
  }

  public double growth() {
    return closing - opening - invested + returned;
  }

  /** Written off and dormant: it adds nothing to any sum, and so hides no other asset. */
  public boolean isIdle() {
    return opening == 0 && invested == 0 && returned == 0 && distributions == 0 && closing == 0;
  }
}
