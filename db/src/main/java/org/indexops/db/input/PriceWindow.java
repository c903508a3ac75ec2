package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.CORPORATE_EVENT;
import static org.indexops.db.jooq.Tables.PRICE;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.security.SecurityId;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record4;
import org.jooq.Select;
import org.jooq.SortField;
import org.jooq.Table;
import org.jooq.impl.DSL;

/**
 * The closes of some days, as one batch left them, from which any shorter window can be cut.
 *
 * @param closes each security's, from its last one before {@code from} or earlier
 */
record PriceWindow(long batch, LocalDate from, LocalDate to, Map<SecurityId, DatedValues> closes) {
  /** The events whose first close from their day on is needed ever after. */
  static final List<EventType> NEED_FIRST_CLOSE =
      List.of(EventType.RIGHTS, EventType.RESUMPTION, EventType.SPIN_OFF);

  /** Those whose last close before their day is. */
  static final List<EventType> NEED_CLOSE_BEFORE =
      List.of(EventType.SUSPENSION, EventType.SPIN_OFF);

  static PriceWindow read(DSLContext sql, long batch, LocalDate from, LocalDate to) {
    Map<SecurityId, DatedValues> closes = new HashMap<>();
    new PackedRuns(sql, batch, from, to)
        .read(false)
        .forEach((security, trades) -> closes.put(security, trades.closes()));
    return new PriceWindow(batch, from, to, closes);
  }

  boolean covers(LocalDate first, LocalDate last) {
    return !first.isBefore(from) && !last.isAfter(to);
  }

  /** Exactly what {@link Prices} asks for, so that no result depends on how much more was read. */
  Prices cut(DSLContext sql, LocalDate first, LocalDate last) {
    return cut(closesNearEarlierEvents(sql, first), first, last);
  }

  Prices cut(
      Map<SecurityId, SortedMap<LocalDate, Double>> nearEvents, LocalDate first, LocalDate last) {
    Map<SecurityId, DatedValues> cut = new HashMap<>();
    LocalDate eve = first.minusDays(1);
    closes.forEach(
        (security, all) -> {
          DatedValues part = all.part(Math.max(0, all.lastUpTo(eve)), all.lastUpTo(last) + 1);
          if (part.size() > 0) {
            SortedMap<LocalDate, Double> earlier = nearEvents.get(security);
            cut.put(security, earlier == null ? part : with(earlier, part));
          }
        });
    return new Prices(cut);
  }

  /** Takes superseded and unconfirmed events too, since one more true close does no harm. */
  private Map<SecurityId, SortedMap<LocalDate, Double>> closesNearEarlierEvents(
      DSLContext sql, LocalDate before) {
    Field<String> security = CORPORATE_EVENT.SECURITY_ID;
    Field<LocalDate> day = CORPORATE_EVENT.DAY;
    Map<SecurityId, SortedMap<LocalDate, Double>> found = new HashMap<>();
    var rows =
        sql.fetch(
            nearest(
                    Runs.between(PRICE, day, Runs.onFrom(security, day, 1, batch)),
                    PRICE.DAY.asc(),
                    before,
                    NEED_FIRST_CLOSE)
                .unionAll(
                    nearest(
                        Runs.between(PRICE, Runs.backFrom(security, day, batch), day)
                            .and(PRICE.DAY.lt(day)),
                        PRICE.DAY.desc(),
                        before,
                        NEED_CLOSE_BEFORE)));
    PriceConversion units =
        new PriceConversion(sql, batch, rows.map(row -> new SecurityId(row.value1())));
    for (var row : rows) {
      SecurityId id = new SecurityId(row.value1());
      found
          .computeIfAbsent(id, any -> new TreeMap<>())
          .put(row.value2(), units.convert(id, row.value2(), row.value3(), row.value4()));
    }
    return found;
  }

  /** For each earlier event of some types, the first of some closes of its security. */
  private Select<Record4<String, LocalDate, Double, String>> nearest(
      Condition days, SortField<LocalDate> order, LocalDate before, List<EventType> types) {
    Table<?> first =
        DSL.select(PRICE.DAY, PRICE.CLOSE, PRICE.CURRENCY)
            .from(PRICE)
            .where(
                PRICE.SECURITY_ID.eq(CORPORATE_EVENT.SECURITY_ID),
                days,
                PRICE.DAY.lt(before),
                PRICE.BATCH_ID.le(batch))
            .orderBy(order, PRICE.BATCH_ID.desc())
            .limit(DSL.inline(1))
            .asTable("first");
    return DSL.select(
            CORPORATE_EVENT.SECURITY_ID,
            first.field(PRICE.DAY),
            first.field(PRICE.CLOSE),
            first.field(PRICE.CURRENCY))
        .from(CORPORATE_EVENT, DSL.lateral(first))
        .where(
            CORPORATE_EVENT.TYPE.in(types.stream().map(type -> DSL.inline(type.code())).toList()),
            CORPORATE_EVENT.DAY.lt(before),
            CORPORATE_EVENT.BATCH_ID.le(batch));
  }

  static DatedValues with(SortedMap<LocalDate, Double> earlier, DatedValues part) {
    SortedMap<LocalDate, Double> all = new TreeMap<>(earlier);
    for (int i = 0; i < part.size(); i++) {
      all.put(part.day(i), part.value(i));
    }
    return DatedValues.of(all);
  }
}
