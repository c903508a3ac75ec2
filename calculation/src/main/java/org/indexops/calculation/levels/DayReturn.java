package org.indexops.calculation.levels;

import java.time.LocalDate;
import org.indexops.calculation.index.SeriesCurrency;

/** One index's growth factors for a day. */
public record DayReturn(Factors usd, Factors local, double usdValue) {
  /** Today's level over yesterday's. */
  public record Factors(double price, double gross, double net) {
    static final Factors FLAT = new Factors(1, 1, 1);
  }

  /** Chains a series. {@code rate} and {@code previousRate} are its currency's, per US dollar. */
  public Level after(Level previous, LocalDate day, double rate, double previousRate) {
    boolean isLocal = previous.currency().equals(SeriesCurrency.LOCAL);
    Factors factors = isLocal ? local : usd;
    double fx = rate / previousRate;
    return new Level(
        previous.index(),
        day,
        previous.currency(),
        previous.price() * factors.price() * fx,
        previous.gross() * factors.gross() * fx,
        previous.net() * factors.net() * fx,
        isLocal ? null : usdValue * rate);
  }
}
