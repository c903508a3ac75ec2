package org.indexops.calculation.market;

import java.util.Map;
import org.indexops.calculation.security.SecurityId;

/**
 * Unadjusted closes, for the days of one calculation.
 *
 * <p>For a window of days each security needs its closes in the window, its last close before the
 * window, and its first close on or after the ex-date of each earlier rights issue.
 */
public record Prices(Map<SecurityId, DatedValues> closes) {
  public Prices {
    closes = Map.copyOf(closes);
  }

  public DatedValues of(SecurityId security) {
    return closes.getOrDefault(security, DatedValues.EMPTY);
  }
}
