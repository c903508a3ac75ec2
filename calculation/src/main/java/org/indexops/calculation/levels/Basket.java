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
    return sums().dayReturn();
  }

  /** In US dollars, at the close before the day to which the board last advanced. */
  public double openingValue() {
    return sums().initial();
  }

  Sums sums() {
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
      double worth = moves.adjusted[slot];
      initial += n * moves.initial[slot];
      adjusted += n * worth;
      localAdjusted += localN * worth;
      if (moves.eventful[slot]) {
        closing += n * moves.closing[slot];
        gross += n * moves.gross[slot];
        net += n * moves.net[slot];
        localGross += localN * moves.gross[slot];
        localNet += localN * moves.net[slot];
      } else {
        closing += n * worth;
      }
    }
    return new Sums(initial, closing, adjusted, gross, net, localAdjusted, localGross, localNet);
  }
}
