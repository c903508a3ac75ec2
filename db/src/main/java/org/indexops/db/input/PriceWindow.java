package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.CORPORATE_EVENT;
import static org.indexops.db.jooq.Tables.PRICE;
import static org.indexops.db.jooq.Tables.PRICED_SECURITY;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.security.SecurityId;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** Reads one window of prices: a row for each security, which holds its closes packed as bytes. */
record PriceWindow(DSLContext sql, long batch, LocalDate from, LocalDate to) {
  private static final int BYTES_PER_CLOSE = Integer.BYTES + Double.BYTES;

  Prices read() {
    Map<String, SortedMap<LocalDate, Double>> afterRights = closesAfterEarlierRights();
    Map<SecurityId, DatedValues> closes = new HashMap<>();
    try (var rows =
        sql.select(PRICED_SECURITY.SECURITY_ID, packedCloses())
            .from(PRICED_SECURITY)
            .fetchSize(1000)
            .fetchLazy()) {
      for (var row : rows) {
        if (row.value2() != null) {
          closes.put(
              new SecurityId(row.value1()),
              unpack(
                  row.value2(),
                  afterRights.getOrDefault(row.value1(), Collections.emptySortedMap())));
        }
      }
    }
    return new Prices(closes);
  }

  private Field<byte[]> packedCloses() {
    var earlier = PRICE.as("earlier");
    Field<LocalDate> lastBefore =
        DSL.field(
            DSL.select(earlier.DAY)
                .from(earlier)
                .where(
                    earlier.SECURITY_ID.eq(PRICED_SECURITY.SECURITY_ID),
                    earlier.DAY.lt(from),
                    earlier.BATCH_ID.le(batch))
                .orderBy(earlier.DAY.desc())
                .limit(DSL.inline(1)));
    Table<?> latest =
        DSL.select(PRICE.DAY, PRICE.CLOSE)
            .distinctOn(PRICE.DAY)
            .from(PRICE)
            .where(
                PRICE.SECURITY_ID.eq(PRICED_SECURITY.SECURITY_ID),
                PRICE.DAY.ge(DSL.coalesce(lastBefore, DSL.val(from))),
                PRICE.DAY.le(to),
                PRICE.BATCH_ID.le(batch))
            .orderBy(PRICE.DAY.desc(), PRICE.BATCH_ID.desc())
            .asTable("latest");
    // Binary, so that no close is printed, parsed or boxed on its way to a primitive array.
    Field<byte[]> packed =
        DSL.field(
            "string_agg(int4send({0} - date '1970-01-01') || float8send({1}), '' order by {0})",
            byte[].class, latest.field(PRICE.DAY), latest.field(PRICE.CLOSE));
    return DSL.field(DSL.select(packed).from(latest));
  }

  /** Takes superseded and unconfirmed issues too, since one more true close does no harm. */
  private Map<String, SortedMap<LocalDate, Double>> closesAfterEarlierRights() {
    Table<?> first =
        DSL.select(PRICE.DAY, PRICE.CLOSE)
            .from(PRICE)
            .where(
                PRICE.SECURITY_ID.eq(CORPORATE_EVENT.SECURITY_ID),
                PRICE.DAY.ge(CORPORATE_EVENT.DAY),
                PRICE.DAY.lt(from),
                PRICE.BATCH_ID.le(batch))
            .orderBy(PRICE.DAY, PRICE.BATCH_ID.desc())
            .limit(DSL.inline(1))
            .asTable("first");
    Map<String, SortedMap<LocalDate, Double>> closes = new HashMap<>();
    sql.select(CORPORATE_EVENT.SECURITY_ID, first.field(PRICE.DAY), first.field(PRICE.CLOSE))
        .from(CORPORATE_EVENT, DSL.lateral(first))
        .where(
            CORPORATE_EVENT.TYPE.eq(DSL.inline(EventType.RIGHTS.code())),
            CORPORATE_EVENT.DAY.lt(from),
            CORPORATE_EVENT.BATCH_ID.le(batch))
        .forEach(
            row ->
                closes
                    .computeIfAbsent(row.value1(), id -> new TreeMap<>())
                    .put(row.value2(), row.value3()));
    return closes;
  }

  private static DatedValues unpack(byte[] packed, SortedMap<LocalDate, Double> afterRights) {
    ByteBuffer bytes = ByteBuffer.wrap(packed);
    SortedMap<LocalDate, Double> before =
        afterRights.headMap(LocalDate.ofEpochDay(bytes.getInt(0)));
    int[] days = new int[before.size() + packed.length / BYTES_PER_CLOSE];
    double[] values = new double[days.length];
    int next = 0;
    for (Map.Entry<LocalDate, Double> close : before.entrySet()) {
      days[next] = (int) close.getKey().toEpochDay();
      values[next++] = close.getValue();
    }
    while (bytes.hasRemaining()) {
      days[next] = bytes.getInt();
      values[next++] = bytes.getDouble();
    }
    return new DatedValues(days, values);
  }
}
