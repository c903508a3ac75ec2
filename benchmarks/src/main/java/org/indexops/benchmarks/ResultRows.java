package org.indexops.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.benchmarks.harness.BareCopy;
import org.indexops.benchmarks.harness.Bench;
import org.indexops.benchmarks.harness.Timings;
import org.indexops.calculation.levels.Variant;
import org.indexops.db.Database;
import org.jooq.DSLContext;
import org.jooq.Field;

/**
 * Copies the rows that a close wrote into the same tables again, under other keys, and rolls back.
 */
final class ResultRows {
  private final Bench bench;
  private final Database database;
  private final Timings all = new Timings();
  private final Timings levels = new Timings();
  private long series;
  private long rows;

  ResultRows(Bench bench, Database database) {
    this.bench = bench;
    this.database = database;
  }

  void copyAgain(LocalDate day) throws IOException {
    Path folder = bench.newFolder();
    database.write(
        sql -> {
          sql.execute("savepoint copies");
          long closed = sql.fetchSingle("select max(snapshot_id) from snapshot").get(0, long.class);
          long spare =
              sql.fetchSingle(
                      "insert into snapshot (family_id, business_date, batch_id) select family_id, business_date, batch_id from snapshot where snapshot_id = ? returning snapshot_id",
                      closed)
                  .get(0, long.class);
          BareCopy levelRows =
              rekeyed(
                  sql,
                  folder,
                  "index_level",
                  "business_date",
                  "date '%s'".formatted(day),
                  "business_date + 10000");
          List<BareCopy> others =
              Stream.of("holding", "marked_price", "marked_rate")
                  .map(
                      table ->
                          rekeyed(
                              sql,
                              folder,
                              table,
                              "snapshot_id",
                              String.valueOf(closed),
                              spare + "::bigint"))
                  .toList();
          long start = System.nanoTime();
          levelRows.into(sql);
          levels.add((System.nanoTime() - start) / 1e9);
          others.forEach(table -> table.into(sql));
          all.add((System.nanoTime() - start) / 1e9);
          sql.execute("rollback to savepoint copies");
          series = levelRows.rows() * Variant.values().length;
          rows = levelRows.rows() + others.stream().mapToLong(BareCopy::rows).sum();
        });
  }

  Timings all() {
    return all;
  }

  Timings levels() {
    return levels;
  }

  long series() {
    return series;
  }

  long rows() {
    return rows;
  }

  private static BareCopy rekeyed(
      DSLContext sql, Path folder, String table, String key, String was, String becomes) {
    String columns =
        Stream.of(sql.fetch("select * from %s limit 0".formatted(table)).fields())
            .map(Field::getName)
            .map(column -> column.equals(key) ? becomes : column)
            .collect(Collectors.joining(", "));
    return BareCopy.of(
        sql, table, "select %s from %s where %s = %s".formatted(columns, table, key, was), folder);
  }
}
