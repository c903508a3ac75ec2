package org.indexops.db.input;

import java.util.HashMap;
import java.util.Map;
import org.indexops.calculation.market.Trades;
import org.indexops.calculation.market.Trading;
import org.indexops.calculation.security.SecurityId;
import org.jooq.DSLContext;

/** Reads months of closes and volumes. */
public class TradingStore {
  private final DSLContext sql;

  public TradingStore(DSLContext sql) {
    this.sql = sql;
  }

  public Trading read(long batch, Trading.Window window) {
    Map<SecurityId, Trades> trades = new HashMap<>();
    new PackedRuns(sql, batch, window.from(), window.to())
        .read(true)
        .forEach(
            (security, read) -> {
              int first = read.closes().lastUpTo(window.from().minusDays(1)) + 1;
              int end = read.closes().size();
              if (first < end) {
                trades.put(
                    security,
                    new Trades(read.closes().part(first, end), read.volumes().part(first, end)));
              }
            });
    return new Trading(window, trades);
  }
}
