package org.indexops.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import org.indexops.activities.review.NearThreshold;
import org.indexops.benchmarks.harness.Bench;
import org.indexops.benchmarks.harness.Stores;
import org.indexops.benchmarks.harness.Timings;
import org.indexops.benchmarks.market.WorldMarket;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.engine.Installation;
import org.indexops.reports.preview.Preview;
import org.indexops.reports.preview.Previewer;

/**
 * Previews of the world market's next GIMI review, from a store, each with the day before's to
 * compare.
 */
final class PreviewSpeed implements Comparison {
  private static final String ROOT = "STANDARD";

  @Override
  public void run(Bench bench) throws Exception {
    WorldMarket market = new WorldMarket();
    Path history = market.writeHistory(bench.newFolder(), WorldClose.A_TENTH);
    Path arrivals = bench.newFolder();
    LocalDate day = market.writeDay(arrivals, 1);
    // Two days before the cut-off.
    Files.writeString(
        history.resolve("review_dates.csv"),
        "index_id,period,cut_off\n%s,2021-05,%s\n"
            .formatted(ROOT, DayCalendar.BUSINESS_DAYS.shift(day, 2)));
    try (Installation store = Stores.open(bench)) {
      Engine engine = store.engine();
      Stores.load(engine, history);
      Stores.load(engine, arrivals);
      engine.startWorker();
      Stores.runUntil(engine, WorldMarket.BASE);
      Stores.runUntil(engine, day);
      Preview.Request request =
          new Preview.Request(
              ROOT, YearMonth.of(2021, 5), null, null, null, NearThreshold.EACH_SIDE);
      Timings elapsed = new Timings();
      Timings processor = new Timings();
      for (int run = 0; run < bench.runs(); run++) {
        Duration start = processorTime();
        elapsed.time(
            () -> {
              if (Previewer.of(engine.database(), engine.families(), request).since() == null) {
                throw new IllegalStateException("The preview had none to compare with");
              }
            });
        processor.add(processorTime().minus(start).toMillis() / 1e3);
      }
      bench.note("A preview of 11,000 securities, against a target of 5 s", elapsed.toString());
      bench.note("The same, in the JVM's processor time over both threads", processor.toString());
    }
  }

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }
}
