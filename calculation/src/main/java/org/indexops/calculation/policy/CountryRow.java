package org.indexops.calculation.policy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import org.indexops.calendars.market.Country;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code countries}. An empty cell leaves in force what was. Sizes are in USD millions.
 */
public record CountryRow(
    LocalDate date,
    Country country,
    @Nullable MarketStatus status,
    @Nullable Region region,
    @Nullable Double minimumSize,
    @Nullable Double transitionSize,
    @Nullable Boolean bySubIndustry,
    @Nullable Boolean domesticSelection,
    @Nullable BigDecimal inclusion,
    @Nullable Boolean foreignListings,
    @Nullable LiquidityClass liquidityClass,
    @Nullable String marketGroup) {
  /** The {@code market_group} that takes a country out of its group. */
  static final String NO_GROUP = "none";

  public CountryRow(
      LocalDate date,
      Country country,
      @Nullable MarketStatus status,
      @Nullable Region region,
      @Nullable Double minimumSize,
      @Nullable Double transitionSize,
      @Nullable Boolean bySubIndustry,
      @Nullable Boolean domesticSelection,
      @Nullable BigDecimal inclusion) {
    this(
        date,
        country,
        status,
        region,
        minimumSize,
        transitionSize,
        bySubIndustry,
        domesticSelection,
        inclusion,
        null,
        null,
        null);
  }

  CountryRules amend(CountryRules was) {
    return new CountryRules(
        Objects.requireNonNullElse(status, was.status()),
        Objects.requireNonNullElse(region, was.region()),
        minimumSize == null ? was.minimumSize() : minimumSize * 1e6,
        transitionSize == null ? was.transitionSize() : transitionSize * 1e6,
        Objects.requireNonNullElse(bySubIndustry, was.bySubIndustry()),
        Objects.requireNonNullElse(domesticSelection, was.domesticSelection()),
        Objects.requireNonNullElse(inclusion, was.inclusion()),
        new MarketRules(
            Objects.requireNonNullElse(foreignListings, was.market().foreignListings()),
            liquidityClass == null ? was.market().liquidityClass() : liquidityClass,
            marketGroup == null
                ? was.market().marketGroup()
                : NO_GROUP.equalsIgnoreCase(marketGroup) ? null : marketGroup));
  }
}
