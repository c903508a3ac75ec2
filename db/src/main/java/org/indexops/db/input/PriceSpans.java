package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.PRICED_SECURITY;
import static org.indexops.db.jooq.Tables.PRICE_DAY;
import static org.indexops.db.jooq.Tables.PRICE_RUN;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.security.SecurityId;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** Reads other days of each security, so that checking a load costs what the load changed. */
public class PriceSpans {
  private final DSLContext sql;
  private final long batch;

  public PriceSpans(DSLContext sql, long batch) {
    this.sql = sql;
    this.batch = batch;
  }

  private static final int SECURITIES_AT_A_TIME = 500;

  /** The days from one to another, both included. */
  public record Span(LocalDate from, LocalDate to) {
    public Span union(Span other) {
      return new Span(
          other.from.isBefore(from) ? other.from : from, other.to.isAfter(to) ? other.to : to);
    }

    public boolean overlaps(LocalDate first, LocalDate last) {
      return !first.isAfter(to) && !last.isBefore(from);
    }
  }

  /** For each security, the first and last day for which this very batch stored a price. */
  public Map<SecurityId, Span> stored() {
    var days =
        sql.select(DSL.min(PRICE_DAY.DAY), DSL.max(PRICE_DAY.DAY))
            .from(PRICE_DAY)
            .where(PRICE_DAY.BATCH_ID.eq(batch))
            .fetchSingle();
    if (days.value1() == null) {
      return Map.of();
    }
    Field<LocalDate> from = DSL.field(DSL.name("span_from"), LocalDate.class);
    Field<LocalDate> to = DSL.field(DSL.name("span_to"), LocalDate.class);
    Table<?> span =
        DSL.select(DSL.min(PRICE_RUN.FIRST_DAY).as(from), DSL.max(PRICE_RUN.LAST_DAY).as(to))
            .from(PRICE_RUN)
            .where(
                PRICE_RUN.SECURITY_ID.eq(PRICED_SECURITY.SECURITY_ID),
                PRICE_RUN.LAST_DAY.between(days.value1(), days.value2()),
                PRICE_RUN.BATCH_ID.eq(batch))
            .asTable("span");
    return sql.select(PRICED_SECURITY.SECURITY_ID, from, to)
        .from(PRICED_SECURITY, DSL.lateral(span))
        .where(from.isNotNull())
        .fetchMap(row -> new SecurityId(row.value1()), row -> new Span(row.value2(), row.value3()));
  }

  /**
   * Passes on each security's closes in force, in order of id: those of its span and of some days
   * either side, and at least one more on each side where there is one.
   */
  public void forEach(
      SortedMap<SecurityId, Span> spans, int margin, BiConsumer<SecurityId, DatedValues> action) {
    List<Map.Entry<SecurityId, Span>> all = List.copyOf(spans.entrySet());
    Field<String> id = DSL.field(DSL.name("asked", "id"), String.class);
    Field<LocalDate> from = DSL.field(DSL.name("asked", "from_day"), LocalDate.class);
    Field<LocalDate> to = DSL.field(DSL.name("asked", "to_day"), LocalDate.class);
    // The offset keeps the server from working the day out again for each run.
    Table<?> reach =
        DSL.table(
            "lateral (select greatest({0}, {1}) as to_day offset 0) as reach",
            to, Runs.onFrom(id, to, 1, batch));
    Field<byte[]> runs =
        PackedRuns.runs(
            batch, id, from, DSL.field(DSL.name("reach", "to_day"), LocalDate.class), false);
    PriceConversion conversion = new PriceConversion(sql, batch, spans.keySet());
    for (int start = 0; start < all.size(); start += SECURITIES_AT_A_TIME) {
      var some = all.subList(start, Math.min(all.size(), start + SECURITIES_AT_A_TIME));
      Table<?> asked =
          DSL.table(
              "unnest({0}, {1}, {2}) as asked (id, from_day, to_day)",
              DSL.val(some.stream().map(one -> one.getKey().value()).toArray(String[]::new)),
              DSL.val(
                  some.stream()
                      .map(one -> one.getValue().from().minusDays(margin))
                      .toArray(LocalDate[]::new)),
              DSL.val(
                  some.stream()
                      .map(one -> one.getValue().to().plusDays(margin))
                      .toArray(LocalDate[]::new)));
      Map<String, byte[]> packed = sql.select(id, runs).from(asked, reach).fetchMap(id, runs);
      for (Map.Entry<SecurityId, Span> one : some) {
        byte[] bytes = packed.get(one.getKey().value());
        if (bytes != null) {
          action.accept(
              one.getKey(),
              PackedRuns.unpack(ByteBuffer.wrap(bytes), false)
                  .converted(one.getKey(), conversion)
                  .closes());
        }
      }
    }
  }
}
