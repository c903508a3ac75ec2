package org.indexops.calculation.policy;

import org.indexops.calendars.cycle.Coded;

/** How a country's market is classified. */
public enum MarketStatus implements Coded {
  DEVELOPED,
  EMERGING,
  FRONTIER,
  STANDALONE;

  /** Whether GIMI and S&amp;P select from it. */
  public boolean isCovered() {
    return this == DEVELOPED || this == EMERGING;
  }
}
