package org.indexops.activities.intake.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.indexops.activities.intake.Faults;
import org.indexops.calculation.market.Prices;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.input.PriceStore;
import org.jooq.DSLContext;

/** Looks through a store's whole history for data that is allowed but probably wrong. */
public final class Plausibility {
  private static final LocalDate BEFORE_ANY_PRICE = LocalDate.of(1900, 1, 1);

  private Plausibility() {}

  /** Each kind is cut short on its own, so that none crowds out another. */
  public static List<String> doubts(
      DSLContext sql, long batch, TradingCalendars calendars, LocalDate today) {
    Snapshot store = Snapshot.read(sql, batch);
    PriceStore stored = new PriceStore(sql);
    LocalDate lastDay = stored.lastDay(batch).orElse(BEFORE_ANY_PRICE);
    Prices prices = stored.window(batch, BEFORE_ANY_PRICE, lastDay);
    List<Consumer<Findings>> kinds =
        List.of(
            findings -> new SplitDoubts(store, prices, findings).run(),
            findings -> new RateDoubts(store, findings).run(),
            findings -> new PriceJumps(store, prices, findings).run(),
            findings -> new StalePrices(store, prices, lastDay, findings).run(),
            findings ->
                new CalendarDoubts(store, calendars, findings)
                    .run(lastDay.isAfter(today) ? lastDay : today));
    List<String> doubts = new ArrayList<>();
    for (Consumer<Findings> kind : kinds) {
      Faults faults = new Faults();
      kind.accept(new Findings(faults, batch));
      doubts.addAll(faults.warnings());
    }
    return doubts;
  }
}
