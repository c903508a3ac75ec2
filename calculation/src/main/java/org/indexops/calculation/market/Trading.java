package org.indexops.calculation.market;

import java.time.LocalDate;
import java.util.Map;
import org.indexops.calculation.security.SecurityId;

/**
 * The months of closes and volumes that a selection reads. They are loaded only for the days on
 * which a family selects.
 */
public record Trading(Window window, Map<SecurityId, Trades> trades) {
  /** Both days are included. */
  public record Window(LocalDate from, LocalDate to) {}

  public Trades of(SecurityId security) {
    return trades.getOrDefault(security, Trades.NONE);
  }
}
