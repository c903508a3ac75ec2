package org.indexops.db.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.indexops.db.jooq.Tables.PRICE_RUN;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.Database;
import org.indexops.db.embedded.ScratchDatabases;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PriceStoreTest {
  private static final SecurityId A = new SecurityId("A");
  private static final SecurityId B = new SecurityId("B");

  private final Database database = ScratchDatabases.create();
  private final PriceStore prices = new PriceStore(database.reader());

  @AfterEach
  void close() {
    database.close();
  }

  private static LocalDate march(int day) {
    return LocalDate.of(2021, 3, day);
  }

  private static PriceRow price(SecurityId security, int day, double close) {
    return new PriceRow(march(day), security, close, null);
  }

  private long load(long batch, PriceRow... rows) {
    return database.transaction(
        sql -> {
          new Batches(sql)
              .add(batch, "test", List.of(new BatchFile(0, "f.csv", "0".repeat(64), rows.length)));
          PriceStaging staging = new PriceStaging(sql);
          staging.stage(
              0,
              sink ->
                  Stream.of(rows)
                      .forEach(row -> sink.accept(new Sourced<>(batch, "f.csv", 2, row))));
          return staging.store(batch);
        });
  }

  private static List<String> closes(DatedValues values) {
    return IntStream.rangeClosed(0, values.lastUpTo(LocalDate.of(2100, 1, 1)))
        .mapToObj(i -> values.day(i).getDayOfMonth() + "=" + values.value(i))
        .toList();
  }

  @Test
  void aWindowHoldsItsDaysTheCloseBeforeAndTheFirstAfterEachRightsIssue() {
    load(
        1,
        price(A, 1, 1),
        price(A, 3, 3),
        price(A, 4, 4),
        price(A, 5, 5),
        price(A, 9, 0.1),
        price(A, 10, 10),
        price(A, 11, 11),
        price(B, 1, 21),
        price(B, 2, 22));
    database.write(
        sql ->
            StoredTables.EVENTS.write(
                sql,
                Stream.of(2, 5)
                    .map(
                        day ->
                            new Sourced<>(
                                1,
                                "f.csv",
                                2,
                                new EventRow(
                                    "R" + day,
                                    A,
                                    EventType.RIGHTS,
                                    EventStatus.CONFIRMED,
                                    march(day),
                                    null,
                                    1.0,
                                    4.0,
                                    null,
                                    2.0,
                                    null,
                                    null,
                                    null,
                                    null,
                                    null)))
                    .toList()));
    Prices window = prices.window(1, march(8), march(10));
    assertThat(closes(window.of(A))).containsExactly("3=3.0", "5=5.0", "9=0.1", "10=10.0");
    assertThat(closes(window.of(B))).containsExactly("2=22.0");
  }

  @Test
  void aLaterBatchSupersedesOnlyForThoseWhoAskForIt() {
    assertThat(prices.lastDay(0)).isEmpty();
    assertThat(load(1, price(A, 1, 1), price(A, 1, 1), price(A, 4, 4))).isEqualTo(2);
    assertThat(load(2, price(A, 1, 1), price(A, 2, 2), price(A, 4, 40), price(B, 5, 5)))
        .isEqualTo(3);
    assertThat(load(3, price(A, 4, 4))).isEqualTo(1);
    assertThat(closes(prices.window(1, march(3), march(9)).of(A)))
        .containsExactly("1=1.0", "4=4.0");
    assertThat(closes(prices.window(2, march(3), march(9)).of(A)))
        .containsExactly("2=2.0", "4=40.0");
    assertThat(closes(prices.window(3, march(3), march(9)).of(A)))
        .containsExactly("2=2.0", "4=4.0");
    assertThat(prices.lastDay(1)).contains(march(4));
    assertThat(prices.lastDay(2)).contains(march(5));
    assertThat(prices.daysWithPrices(1, List.of(A, B), march(1), 9)).containsExactly(march(4));
    assertThat(prices.daysWithPrices(3, List.of(A, B), march(2), 2))
        .containsExactly(march(4), march(5));
    assertThat(prices.daysWithPrices(3, List.of(B), march(1), 1)).containsExactly(march(5));
    assertThat(
            prices.lastCloses(
                2, List.of(new SecurityDay(A, march(9)), new SecurityDay(B, march(4)))))
        .isEqualTo(Map.of(new SecurityDay(A, march(9)), new Close(march(4), 40)));
  }

  @Test
  void theSchemaItselfRefusesBadPrices() {
    load(1, price(A, 1, 1));
    assertThatThrownBy(() -> load(2, price(A, 2, Double.NaN))).hasMessageContaining("positive");
    assertThatThrownBy(
            () ->
                database.write(
                    sql ->
                        sql.execute(
                            "insert into price_run values (7, 0, '2021-03-02', '2021-03-02', 'A', '{2021-03-02}', '{1}', null, '{2}')")))
        .hasMessageContaining("foreign key");
    assertThatThrownBy(() -> database.write(sql -> sql.deleteFrom(PRICE_RUN).execute()))
        .hasMessageContaining("append-only");
  }
}
