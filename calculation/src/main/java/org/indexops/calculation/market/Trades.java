package org.indexops.calculation.market;

/** One security's closes and volumes, on the same days. A volume that is not given is NaN. */
public record Trades(DatedValues closes, DatedValues volumes) {
  public static final Trades NONE = new Trades(DatedValues.EMPTY, DatedValues.EMPTY);
}
