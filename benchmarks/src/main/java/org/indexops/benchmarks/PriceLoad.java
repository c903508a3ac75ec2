package org.indexops.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.benchmarks.harness.BareCopy;
import org.indexops.benchmarks.harness.Bench;
import org.indexops.benchmarks.harness.Stores;
import org.indexops.benchmarks.harness.Target;
import org.indexops.benchmarks.harness.Timings;
import org.indexops.benchmarks.market.DollarMarket;
import org.indexops.db.Database;
import org.indexops.ops.engine.Installation;
import org.jooq.DSLContext;

/**
 * Ten million prices from a CSV file, checked and audited, against bare copies of the same prices.
 */
final class PriceLoad implements Comparison {
  private static final String WORK = "Loading 10 million prices";
  private static final int SECURITIES = 2500;
  private static final int DAYS = 4000;

  /** The usual way to store prices, here without any check. */
  private static final String ROW_TABLE =
      """
      create table price_row (batch_id bigint, close double precision, volume double precision, file_no integer,
        line integer, day date, security_id text collate "C", primary key (security_id, day, batch_id))""";

  @Override
  public void run(Bench bench) throws Exception {
    // The store has a day of prices already, as it has for every load but its first.
    Path first = new DollarMarket(SECURITIES, 1).write(bench.newFolder(), List.of("ALL"));
    Path second = bench.newFolder();
    new DollarMarket(SECURITIES, DAYS + 1).writePrices(second.resolve("prices.csv"), 1, DAYS + 1);
    Timings ours = new Timings();
    Timings asRuns = new Timings();
    Timings asRows = new Timings();
    Path dump = bench.newFolder();
    for (int run = 0; run < bench.runs(); run++) {
      List<BareCopy> runs;
      BareCopy rows;
      try (Installation store = Stores.open(bench)) {
        Stores.load(store.engine(), first);
        ours.time(() -> Stores.load(store.engine(), second));
        DSLContext sql = store.engine().database().reader();
        runs =
            Stream.of("batch", "batch_file", "price_run")
                .map(
                    table ->
                        BareCopy.of(
                            sql,
                            table,
                            "select * from %s where batch_id = 2".formatted(table),
                            dump))
                .toList();
        rows =
            BareCopy.of(
                sql,
                "price_row",
                "select batch_id, close, volume, file_no, line, day, security_id from price where batch_id = 2 order by line",
                dump);
      }
      if (rows.rows() != (long) SECURITIES * DAYS) {
        throw new IllegalStateException("The load stored %s prices".formatted(rows.rows()));
      }
      try (Installation store = Stores.open(bench)) {
        Stores.load(store.engine(), first);
        Database database = store.engine().database();
        asRuns.time(() -> database.write(sql -> runs.forEach(table -> table.into(sql))));
        database.write(sql -> sql.execute(ROW_TABLE));
        asRows.time(() -> database.write(rows::into));
      }
    }
    bench.compare(
        WORK, ours, "Bare COPY of the packed runs into the same table", asRuns, new Target(2));
    bench.compare(WORK, ours, "Bare COPY of a row for each price", asRows, Target.NONE);
  }
}
