package org.indexops.calculation.market;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.indexops.calculation.security.SecurityId;
import org.jspecify.annotations.Nullable;

/**
 * Unadjusted closes, for the days of one calculation.
 *
 * <p>For a window of days each security needs its closes in the window, its last close before the
 * window, its first close on or after the ex-date of each earlier rights issue, and the closes on
 * either side of each earlier suspension and spin-off. {@code TradingNeeds} names the rest.
 *
 * @param trading the months on which a root selects
 * @param history the months from which indexes defined by rules calculate their fields
 * @param assumed whether they are a projection's, which go on past the last real close
 */
public record Prices(
    Map<SecurityId, DatedValues> closes,
    @Nullable Trading trading,
    @Nullable Trading history,
    boolean assumed) {
  public Prices(Map<SecurityId, DatedValues> closes, @Nullable Trading trading) {
    this(closes, trading, null, false);
  }

  public Prices(Map<SecurityId, DatedValues> closes) {
    this(closes, null);
  }

  public Prices {
    // Map.copyOf probes linearly, which is slow for ids that count up.
    closes = Collections.unmodifiableMap(new HashMap<>(closes));
  }

  /** Fails, rather than let a selection find every security illiquid. */
  public Trading tradingUpTo(LocalDate day) {
    if (trading == null || !trading.window().to().equals(day)) {
      throw new IllegalStateException("The volumes up to %s were not loaded".formatted(day));
    }
    return trading;
  }

  /** Holds at least these days. Fails, rather than let a selection find every field missing. */
  public Trading historyCovering(Trading.Window days) {
    if (history == null || !history.window().span(days).equals(history.window())) {
      throw new IllegalStateException(
          "The closes from %s to %s were not loaded".formatted(days.from(), days.to()));
    }
    return history;
  }

  public DatedValues of(SecurityId security) {
    return closes.getOrDefault(security, DatedValues.EMPTY);
  }
}
