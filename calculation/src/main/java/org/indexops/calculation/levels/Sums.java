package org.indexops.calculation.levels;

/**
 * The terms of the level formula for some holdings on one day. Those of disjoint holdings add up.
 */
record Sums(
    double initial,
    double closing,
    double adjusted,
    double gross,
    double net,
    double localAdjusted,
    double localGross,
    double localNet) {
  static final Sums NONE = new Sums(0, 0, 0, 0, 0, 0, 0, 0);

  Sums plus(Sums other) {
    return new Sums(
        initial + other.initial,
        closing + other.closing,
        adjusted + other.adjusted,
        gross + other.gross,
        net + other.net,
        localAdjusted + other.localAdjusted,
        localGross + other.localGross,
        localNet + other.localNet);
  }

  DayReturn dayReturn() {
    return new DayReturn(
        factors(adjusted, gross, net), factors(localAdjusted, localGross, localNet), closing);
  }

  private DayReturn.Factors factors(double worth, double paid, double paidAfterTax) {
    return initial == 0
        ? DayReturn.Factors.FLAT
        : new DayReturn.Factors(
            worth / initial, (worth + paid) / initial, (worth + paidAfterTax) / initial);
  }
}
