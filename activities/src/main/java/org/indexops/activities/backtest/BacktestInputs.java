package org.indexops.activities.backtest;

import org.indexops.calculation.market.ReferenceData;
import org.indexops.db.input.PriceStore;
import org.indexops.db.input.ReferenceStore;
import org.indexops.db.input.TradingStore;
import org.indexops.intake.load.InMemoryLoad;
import org.jooq.DSLContext;

/** One batch of inputs, from files or from a store. */
public record BacktestInputs(
    long batch, ReferenceData data, PriceStore prices, TradingStore trading) {
  /** The rows are read at once, and the prices as they are needed. */
  public static BacktestInputs stored(DSLContext sql, long batch) {
    return new BacktestInputs(
        batch, new ReferenceStore(sql).read(batch), new PriceStore(sql), new TradingStore(sql));
  }

  public static BacktestInputs of(InMemoryLoad load) {
    return new BacktestInputs(
        InMemoryLoad.BATCH, load.data(), load.prices(), load.prices().trading());
  }
}
