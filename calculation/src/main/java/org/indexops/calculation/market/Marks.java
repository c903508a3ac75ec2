package org.indexops.calculation.market;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;

/**
 * The prices and rates at which a close was published. The next close starts from these, so a late
 * input can never move a published day.
 */
public record Marks(Map<SecurityId, Quote> quotes, Map<CurrencyCode, Double> perUsd) {
  public static final Marks NONE = new Marks(Map.of(), Map.of());

  public Marks {
    // Map.copyOf probes linearly, which is slow for ids that count up.
    quotes = Collections.unmodifiableMap(new HashMap<>(quotes));
    perUsd = Map.copyOf(perUsd);
  }
}
