package org.indexops.db.input;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.indexops.calculation.freeze.MarketEstimate;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.PrivateAsset;
import org.indexops.calculation.privateassets.asset.PrivateData;
import org.jooq.DSLContext;

/** Rows of the private index's tables, each with its source. */
public record PrivateInputs(
    List<Sourced<PrivateAsset>> assets,
    List<Sourced<AssetValuation>> valuations,
    List<Sourced<MarketEstimate>> estimates) {

  /** The rows in force after a batch. */
  public static PrivateInputs read(DSLContext sql, long batch) {
    return new PrivateInputs(
        new StoredPrivateAssets().read(sql, batch),
        new StoredAssetValuations().read(sql, batch),
        estimates(sql, batch));
  }

  public static List<Sourced<MarketEstimate>> estimates(DSLContext sql, long batch) {
    return new StoredMarketEstimates().read(sql, batch);
  }

  /** The rows' batch and files must be stored first. */
  public void store(DSLContext sql) {
    new StoredPrivateAssets().write(sql, assets);
    new StoredAssetValuations().write(sql, valuations);
    new StoredMarketEstimates().write(sql, estimates);
  }

  /** The rows that the other does not have, wherever they came from. */
  public PrivateInputs without(PrivateInputs other) {
    return where(
        Inputs.notAmong(
            Stream.of(other.assets, other.valuations, other.estimates).flatMap(List::stream)));
  }

  public PrivateInputs where(Predicate<Sourced<?>> kept) {
    return new PrivateInputs(
        Inputs.where(assets, kept), Inputs.where(valuations, kept), Inputs.where(estimates, kept));
  }

  public int size() {
    return assets.size() + valuations.size() + estimates.size();
  }

  public PrivateData data(FxRates fx) {
    return new PrivateData(Sourced.rows(assets), Sourced.rows(valuations), fx);
  }
}
