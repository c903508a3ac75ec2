package org.indexops.calculation.index;

import org.jspecify.annotations.Nullable;

/**
 * How an index is named and quoted to clients.
 *
 * @param decimals the places to which published levels are rounded; no calculation is
 */
public record PublishedAs(
    @Nullable String isin, @Nullable String ticker, @Nullable Integer decimals) {
  public static final PublishedAs NONE = new PublishedAs(null, null, null);
}
