package org.indexops.db.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.indexops.db.jooq.Tables.PRICE;
import static org.indexops.db.jooq.Tables.PRICE_RUN;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Trades;
import org.indexops.calculation.market.Trading;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.Database;
import org.indexops.db.embedded.ScratchDatabases;
import org.jooq.DSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random loads, in any order and by either way in, read back as a plain map of them says. */
class PriceRunsTest {
  private static final LocalDate START = LocalDate.of(2020, 11, 20);
  private static final int DAYS = 400;
  private static final List<SecurityId> IDS =
      Stream.of("A", "B", "Ü").map(SecurityId::new).toList();

  private final Database database = ScratchDatabases.create();
  private final PriceStore store = new PriceStore(database.reader());
  private final List<Map<SecurityId, NavigableMap<LocalDate, PriceRow>>> afterBatch =
      new ArrayList<>();

  @AfterEach
  void close() {
    database.close();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void everyReaderAgreesWithTheRowsLoaded(long seed) {
    Random random = new Random(seed);
    assertThat(load(rows(random, 0, 250, 0.9), random)).as("the short way in").isTrue();
    assertThat(load(rows(random, 0, 300, 0.1), random)).as("corrections and late rows").isFalse();
    for (int day = 300; day < 304; day++) {
      assertThat(load(rows(random, day, day + 1, 1), random)).isTrue();
    }
    assertThat(load(rows(random, 240, DAYS, 0.02), random)).isFalse();

    for (int probe = 0; probe < 25; probe++) {
      int batch = 1 + random.nextInt(afterBatch.size());
      LocalDate from = START.plusDays(random.nextInt(DAYS + 150) - 10);
      LocalDate to = from.plusDays(random.nextBoolean() ? 0 : random.nextInt(120));
      for (int later : List.of(0, 7)) {
        check(batch, from.plusDays(later), to.plusDays(later));
      }
    }
  }

  @Test
  void aRepeatInAnotherFileOrRunTakesTheLongWayIn() {
    PriceRow first = new PriceRow(START, IDS.get(0), 1, null);
    List<PriceRow> rows =
        List.of(first, new PriceRow(START.plusYears(1), IDS.get(0), 2, null), first);
    assertThat(load(rows, null)).isFalse();
    assertThat(database.reader().fetchCount(PRICE)).isEqualTo(2);
  }

  @Test
  void aRunEndsWithItsQuarterOrItsFile() {
    load(
        LocalDate.of(2021, 1, 1)
            .datesUntil(LocalDate.of(2022, 1, 1))
            .map(day -> new PriceRow(day, IDS.get(0), 1, null))
            .toList(),
        null);
    assertThat(database.reader().fetchCount(PRICE_RUN)).isEqualTo(4 + 1);
    assertThat(database.reader().fetchCount(PRICE)).isEqualTo(365);
  }

  @Test
  void pricesReadInALoadThatWasRolledBackAreForgotten() {
    assertThatThrownBy(
            () ->
                database.write(
                    sql -> {
                      store(sql, 1, List.of(new PriceRow(START, IDS.get(0), 666, null)));
                      assertThat(
                              new PriceStore(sql)
                                  .window(new IndexId("F"), 1, START, START)
                                  .of(IDS.get(0))
                                  .value(0))
                          .isEqualTo(666);
                      throw new IllegalStateException("refused");
                    }))
        .hasMessage("refused");
    load(List.of(new PriceRow(START, IDS.get(0), 5, null)), null);
    check(1, START, START);
  }

  private void check(int batch, LocalDate from, LocalDate to) {
    Prices direct = store.window(batch, from, to);
    Prices readAhead =
        database.transaction(sql -> new PriceStore(sql).window(new IndexId("F"), batch, from, to));
    Trading trading = new TradingStore(database.reader()).read(batch, new Trading.Window(from, to));
    Map<SecurityDay, Close> last =
        store.lastCloses(batch, IDS.stream().map(id -> new SecurityDay(id, from)).toList());
    TreeSet<LocalDate> later = new TreeSet<>();
    afterBatch
        .get(batch - 1)
        .forEach(
            (id, all) -> {
              var needed =
                  all.subMap(Objects.requireNonNullElse(all.lowerKey(from), from), true, to, true);
              assertThat(map(direct.of(id)))
                  .isEqualTo(map(readAhead.of(id)))
                  .isEqualTo(column(needed, PriceRow::close));
              Trades trades = trading.trades().getOrDefault(id, Trades.NONE);
              var within = all.subMap(from, true, to, true);
              assertThat(map(trades.closes())).isEqualTo(column(within, PriceRow::close));
              assertThat(map(trades.volumes()))
                  .isEqualTo(
                      column(within, row -> Objects.requireNonNullElse(row.volume(), Double.NaN)));
              var floor = all.floorEntry(from);
              assertThat(last.get(new SecurityDay(id, from)))
                  .isEqualTo(
                      floor == null ? null : new Close(floor.getKey(), floor.getValue().close()));
              later.addAll(all.tailMap(from, false).keySet());
            });
    assertThat(store.daysWithPrices(batch, IDS, from, 3))
        .isEqualTo(later.stream().limit(3).toList());
  }

  private static List<PriceRow> rows(Random random, int from, int to, double share) {
    List<PriceRow> rows = new ArrayList<>();
    for (int day = from; day < to; day++) {
      for (SecurityId id : IDS) {
        // B is silent for more than a quarter, and only A always has a volume.
        if (random.nextDouble() < share && !(id.value().equals("B") && day > 20 && day < 200)) {
          rows.add(
              new PriceRow(
                  START.plusDays(day),
                  id,
                  1 + random.nextDouble(),
                  id.value().equals("A") || random.nextInt(50) == 0
                      ? (Double) (double) random.nextInt(9)
                      : null));
        }
      }
    }
    return rows;
  }

  /** Answers whether the rows went in without staging. */
  private boolean load(List<PriceRow> given, Random random) {
    List<PriceRow> rows = new ArrayList<>(given);
    switch (random == null ? 0 : random.nextInt(3)) {
      case 1 -> Collections.reverse(rows);
      case 2 -> Collections.shuffle(rows, random);
      default -> {}
    }
    Map<SecurityId, NavigableMap<LocalDate, PriceRow>> known = new HashMap<>();
    IDS.forEach(
        id ->
            known.put(
                id,
                afterBatch.isEmpty()
                    ? new TreeMap<>()
                    : new TreeMap<>(afterBatch.get(afterBatch.size() - 1).get(id))));
    rows.forEach(row -> known.get(row.security()).put(row.date(), row));
    afterBatch.add(known);
    return database.transaction(sql -> store(sql, afterBatch.size(), rows));
  }

  /** As two files. */
  private static boolean store(DSLContext sql, long batch, List<PriceRow> rows) {
    List<List<PriceRow>> files =
        List.of(rows.subList(0, rows.size() / 2), rows.subList(rows.size() / 2, rows.size()));
    Consumer<PriceStaging.Sink> read =
        sink ->
            IntStream.range(0, 2)
                .forEach(
                    file ->
                        sink.take(
                            file,
                            out ->
                                files
                                    .get(file)
                                    .forEach(
                                        row ->
                                            out.accept(new Sourced<>(batch, "f" + file, 2, row)))));
    PriceStaging staging = new PriceStaging(sql);
    boolean direct = staging.storeIfAllNew(read);
    if (!direct) {
      read.accept(staging::stage);
    }
    new Batches(sql)
        .add(
            batch,
            "test",
            List.of(
                new BatchFile(0, "f0", "0".repeat(64), 0),
                new BatchFile(1, "f1", "0".repeat(64), 0)));
    assertThat(staging.store(batch)).isEqualTo(Set.copyOf(rows).size());
    return direct;
  }

  private static Map<LocalDate, Double> map(DatedValues values) {
    return IntStream.range(0, values.size())
        .boxed()
        .collect(Collectors.toMap(values::day, values::value));
  }

  private static Map<LocalDate, Double> column(
      Map<LocalDate, PriceRow> rows, Function<PriceRow, Double> value) {
    return rows.values().stream().collect(Collectors.toMap(PriceRow::date, value));
  }
}
