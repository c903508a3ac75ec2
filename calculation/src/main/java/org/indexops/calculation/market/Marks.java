package org.indexops.calculation.market;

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
    quotes = Map.copyOf(quotes);
    perUsd = Map.copyOf(perUsd);
  }
}
