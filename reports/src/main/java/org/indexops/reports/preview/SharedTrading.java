package org.indexops.reports.preview;

import java.time.LocalDate;
import org.indexops.calculation.market.Trading;
import org.indexops.db.input.TradingStore;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** Reads the months of volumes once for a preview and the one that it is compared with. */
final class SharedTrading extends TradingStore {
  private final LocalDate lastDay;
  private @Nullable Trading known;

  /** {@code lastDay} is the last that either will ask for. */
  SharedTrading(DSLContext sql, LocalDate lastDay) {
    super(sql);
    this.lastDay = lastDay;
  }

  @Override
  public synchronized Trading read(long batch, Trading.Window window) {
    if (known == null || !known.window().span(window).equals(known.window())) {
      known = super.read(batch, window.span(new Trading.Window(window.from(), lastDay)));
    }
    return known.within(window);
  }
}
