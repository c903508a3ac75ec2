package org.indexops.calculation.levels;

/** An index's holdings, compiled for the board that made it. */
public final class Basket {
  private final int[] slots;
  private final double[] shares;
  private final Moves moves;

  Basket(int[] slots, double[] shares, Moves moves) {
    this.slots = slots;
    this.shares = shares;
    this.moves = moves;
  }

  /** For the day to which the board last advanced. */
  public DayReturn dayReturn() {
    double initial = 0;
    double closing = 0;
    double adjusted = 0;
    double gross = 0;
    double net = 0;
    double localAdjusted = 0;
    double localGross = 0;
    double localNet = 0;
    for (int i = 0; i < slots.length; i++) {
      int slot = slots[i];
      double n = shares[i];
      double localN = n * moves.local[slot];
      initial += n * moves.initial[slot];
      closing += n * moves.closing[slot];
      adjusted += n * moves.adjusted[slot];
      gross += n * moves.gross[slot];
      net += n * moves.net[slot];
      localAdjusted += localN * moves.adjusted[slot];
      localGross += localN * moves.gross[slot];
      localNet += localN * moves.net[slot];
    }
    return new DayReturn(
        factors(initial, adjusted, gross, net),
        factors(initial, localAdjusted, localGross, localNet),
        closing);
  }

  private static DayReturn.Factors factors(
      double initial, double adjusted, double gross, double net) {
    return initial == 0
        ? DayReturn.Factors.FLAT
        : new DayReturn.Factors(
            adjusted / initial, (adjusted + gross) / initial, (adjusted + net) / initial);
  }
}
