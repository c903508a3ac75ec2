package org.indexops.calculation.privateassets.revision;

import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.asset.PortfolioId;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/**
 * One portfolio's late or corrected data. Outside the system it goes by its number alone: a name
 * beside a restatement would tell how that portfolio performed.
 *
 * @param number from 1 within a publication
 * @param portfolio null for exchange rates
 */
public record Submission(
    int number,
    Kind kind,
    @Nullable PortfolioId portfolio,
    @Nullable LocalDate receivedOn,
    List<AssetId> assets) {
  /** What arrived. */
  public enum Kind implements Coded {
    LATE_VALUATIONS,
    CORRECTED_VALUATIONS,
    ASSET_DETAILS,
    EXCHANGE_RATES
  }
}
