package org.indexops.calculation.security;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.indexops.calendars.market.Country;
import org.jspecify.annotations.Nullable;

/** The optional columns of a {@code securities} row that do not bear on its FIF. */
public record Listing(
    @Nullable String companyId,
    @Nullable String isin,
    @Nullable String ticker,
    @Nullable String securityType,
    @Nullable Country listingCountry,
    @Nullable LocalDate listedOn,
    @Nullable BigDecimal dif,
    boolean energyTrader,
    @Nullable FloatChange floatChange,
    Screening screening) {
  public static final Listing UNSTATED =
      new Listing(null, null, null, null, null, null, null, false);

  public Listing(
      @Nullable String companyId,
      @Nullable String isin,
      @Nullable String ticker,
      @Nullable String securityType,
      @Nullable Country listingCountry,
      @Nullable LocalDate listedOn,
      @Nullable BigDecimal dif,
      boolean energyTrader) {
    this(companyId, isin, ticker, securityType, listingCountry, listedOn, dif, energyTrader, null);
  }

  public Listing(
      @Nullable String companyId,
      @Nullable String isin,
      @Nullable String ticker,
      @Nullable String securityType,
      @Nullable Country listingCountry,
      @Nullable LocalDate listedOn,
      @Nullable BigDecimal dif,
      boolean energyTrader,
      @Nullable FloatChange floatChange) {
    this(
        companyId,
        isin,
        ticker,
        securityType,
        listingCountry,
        listedOn,
        dif,
        energyTrader,
        floatChange,
        Screening.UNSTATED);
  }
}
