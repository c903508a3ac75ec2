package org.indexops.calculation.privateassets.asset;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.indexops.calculation.security.CurrencyCode;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code private_assets}.
 *
 * @param withdrawnOn when its provider left: no later quarter is expected, and its history stays
 *     (section 3.2)
 */
public record PrivateAsset(
    AssetId id,
    PortfolioId portfolio,
    @Nullable String name,
    AssetSector sector,
    Map<Dimension, String> classes,
    CurrencyCode currency,
    @Nullable Double ownershipShare,
    @Nullable Deal purchase,
    @Nullable Deal sale,
    @Nullable LocalDate withdrawnOn) {
  public PrivateAsset {
    classes = Map.copyOf(classes);
  }

  public PrivateAsset inRegion(String region) {
    Map<Dimension, String> moved = new HashMap<>(classes);
    moved.put(Dimension.REGION, region);
    return new PrivateAsset(
        id, portfolio, name, sector, moved, currency, ownershipShare, purchase, sale, withdrawnOn);
  }
}
