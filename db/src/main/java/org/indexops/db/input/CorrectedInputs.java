package org.indexops.db.input;

import static java.util.Objects.requireNonNull;
import static org.indexops.db.jooq.Tables.BATCH_FILE;
import static org.indexops.db.jooq.Tables.PRICE;
import static org.indexops.db.jooq.Tables.PRICE_DAY;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.security.SecurityId;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The values that a batch gave for the days up to {@code lastDay}, each with the one before it. */
public record CorrectedInputs(DSLContext sql, long batch, LocalDate lastDay) {
  /** The tables besides prices from which a published level is calculated again. */
  public static final List<StoredTable<?>> TABLES =
      List.of(
          StoredTables.EVENTS,
          StoredTables.SECURITIES,
          StoredTables.FX,
          StoredTables.FORWARDS,
          StoredTables.WITHHOLDING);

  /** The first {@code limit}. */
  public List<RowChange> first(int limit) {
    List<RowChange> changes = new ArrayList<>();
    for (StoredTable<?> table : TABLES) {
      RowComparison comparison = new RowComparison(sql, table, batch - 1);
      Field<LocalDate> day = table.table().field("day", LocalDate.class);
      // An event may have been moved away from a published day.
      List<? extends Record> rows =
          sql.selectFrom(table.table())
              .where(
                  table.batchId().eq(batch),
                  day == null || table.equals(StoredTables.EVENTS)
                      ? DSL.noCondition()
                      : day.le(lastDay))
              .orderBy(table.key())
              .fetch();
      comparison.pair(rows).stream()
          .filter(pair -> day == null || counts(pair.now()) || counts(pair.was()))
          .limit(limit)
          .forEach(pair -> changes.addAll(comparison.changes(pair)));
    }
    changes.addAll(prices(limit));
    return changes.stream().limit(limit).toList();
  }

  private boolean counts(@Nullable Record row) {
    if (row == null
        || (row.field("status") != null
            && !EventStatus.CONFIRMED.code().equals(row.get("status")))) {
      return false;
    }
    LocalDate day = RowComparison.day(row);
    return day != null && !day.isAfter(lastDay);
  }

  private List<RowChange> prices(int limit) {
    if (!sql.fetchExists(PRICE_DAY, PRICE_DAY.BATCH_ID.eq(batch), PRICE_DAY.DAY.le(lastDay))) {
      return List.of();
    }
    Map<Integer, String> files =
        sql.selectFrom(BATCH_FILE)
            .where(BATCH_FILE.BATCH_ID.eq(batch))
            .fetchMap(BATCH_FILE.FILE_NO, BATCH_FILE.NAME);
    var rows =
        sql.select(PRICE.SECURITY_ID, PRICE.DAY, PRICE.FILE_NO, PRICE.LINE)
            .from(PRICE)
            .where(PRICE.BATCH_ID.eq(batch), PRICE.DAY.le(lastDay))
            .orderBy(PRICE.DAY, PRICE.SECURITY_ID)
            .limit(limit)
            .fetch();
    List<SecurityDay> days =
        rows.map(row -> new SecurityDay(new SecurityId(row.value1()), row.value2()));
    Map<SecurityDay, Close> before = new PriceStore(sql).lastCloses(batch - 1, days);
    Map<SecurityDay, Close> after = new PriceStore(sql).lastCloses(batch, days);
    List<RowChange> changes = new ArrayList<>();
    for (var row : rows) {
      SecurityDay day = new SecurityDay(new SecurityId(row.value1()), row.value2());
      Close old = before.get(day);
      String was = old == null || !old.day().equals(day.day()) ? null : RowChange.text(old.price());
      String now = RowChange.text(requireNonNull(after.get(day)).price());
      if (!Objects.equals(was, now)) {
        changes.add(
            new RowChange(
                "prices",
                row.value1(),
                row.value1(),
                day.day(),
                "close",
                was,
                now,
                requireNonNull(files.get(row.value3())),
                row.value4(),
                batch));
      }
    }
    return changes;
  }
}
