package org.indexops.calculation.index;

import org.jspecify.annotations.Nullable;

/**
 * How an index is named and quoted to clients.
 *
 * @param decimals the places to which published levels are rounded; no calculation is
 */
public record Publication(
    @Nullable String isin, @Nullable String ticker, @Nullable Integer decimals) {
  public static final Publication NONE = new Publication(null, null, null);
}
