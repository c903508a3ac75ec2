package org.indexops.calculation.privateassets.asset;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** A row of {@code private_valuations}: an asset at the end of a month, at ownership share. */
public record AssetValuation(
    AssetId asset,
    YearMonth month,
    double equity,
    Flows flows,
    @Nullable Double enterpriseValue,
    @Nullable Double grossDebt,
    @Nullable Boolean revalued,
    @Nullable LocalDate receivedOn) {

  /** Of two rows for one month, the later by this date wins. */
  public LocalDate received() {
    return receivedOn == null ? month.atEndOfMonth() : receivedOn;
  }

  /**
   * A row with no date of receipt is on time for its own quarter, and so unknown to earlier ones.
   */
  boolean isKnown(Quarter quarter, LocalDate day) {
    return receivedOn == null ? !month.isAfter(quarter.lastMonth()) : !receivedOn.isAfter(day);
  }

  public boolean isBlank() {
    return equity == 0 && flows.equals(Flows.NONE);
  }
}
