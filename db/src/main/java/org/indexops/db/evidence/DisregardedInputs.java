package org.indexops.db.evidence;

import static java.util.Objects.requireNonNull;
import static org.indexops.db.jooq.Tables.BATCH_FILE;
import static org.indexops.db.jooq.Tables.CORPORATE_EVENT;
import static org.indexops.db.jooq.Tables.PRICE;
import static org.indexops.db.jooq.Tables.PRICE_DAY;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.indexops.calculation.event.EventStatus;
import org.indexops.db.Rows;
import org.indexops.db.input.Runs;
import org.indexops.db.input.StoredTable;
import org.indexops.db.input.StoredTables;
import org.indexops.db.jooq.tables.Price;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The input rows of some days that no longer count, or never did. */
public record DisregardedInputs(DSLContext sql, LocalDate from, LocalDate to) {
  /** {@code value} is the row's main figure or term. */
  public record Row(
      String table,
      String id,
      @Nullable LocalDate date,
      String value,
      InputLine source,
      String why) {}

  public void forEach(Consumer<Row> action) {
    Field<String> priceFile =
        DSL.field(
            DSL.select(BATCH_FILE.NAME)
                .from(BATCH_FILE)
                .where(
                    BATCH_FILE.BATCH_ID.eq(PRICE.BATCH_ID), BATCH_FILE.FILE_NO.eq(PRICE.FILE_NO)));
    // Only a day that two batches have prices for can have one replaced.
    Condition twice =
        PRICE.DAY.in(
            DSL.select(PRICE_DAY.DAY)
                .from(PRICE_DAY)
                .groupBy(PRICE_DAY.DAY)
                .having(DSL.countDistinct(PRICE_DAY.BATCH_ID).gt(1)));
    replaced(
        "prices",
        PRICE,
        List.of(PRICE.SECURITY_ID, PRICE.DAY),
        PRICE.DAY,
        PRICE.CLOSE,
        priceFile,
        twice.and(Runs.between(PRICE, DSL.val(from), DSL.val(to))),
        action);
    for (StoredTable<?> stored : StoredTables.all()) {
      StoredTable.Evidence shown = stored.evidence();
      if (shown != null) {
        replaced(
            stored.name(),
            stored.table(),
            stored.key(),
            shown.day(),
            shown.value(),
            requireNonNull(stored.table().field("file", String.class)),
            shown.among(),
            action);
      }
    }
    Condition confirmed = CORPORATE_EVENT.STATUS.eq(EventStatus.CONFIRMED.code());
    sql.selectFrom(CORPORATE_EVENT)
        .where(confirmed.not(), inPeriod(CORPORATE_EVENT.DAY))
        .orderBy(CORPORATE_EVENT.EVENT_ID, CORPORATE_EVENT.BATCH_ID)
        .forEach(
            row ->
                action.accept(
                    new Row(
                        "events",
                        row.getEventId(),
                        row.getDay(),
                        row.getType(),
                        new InputLine(row.getBatchId(), row.getFile(), row.getLine()),
                        "Its status is " + row.getStatus())));
  }

  private void replaced(
      String name,
      Table<?> table,
      List<Field<?>> key,
      Field<LocalDate> day,
      Field<?> value,
      Field<String> file,
      Condition among,
      Consumer<Row> action) {
    Table<?> later = table.as("later");
    Field<Long> batch = requireNonNull(table.field("batch_id", Long.class));
    Field<Long> laterBatch = requireNonNull(later.field(batch));
    Field<Long> replacedBy =
        DSL.field(
            DSL.select(DSL.min(laterBatch))
                .from(later)
                .where(
                    laterBatch.gt(batch),
                    later instanceof Price prices
                        ? Runs.between(prices, day, day)
                        : DSL.noCondition())
                .and(DSL.and(key.stream().map(part -> same(later, part)).toList())));
    Rows.forEach(
        sql,
        tx ->
            tx.select(
                    key.get(0).coerce(String.class),
                    day,
                    value.cast(String.class),
                    batch,
                    file,
                    requireNonNull(table.field("line", Integer.class)),
                    replacedBy)
                .from(table)
                .where(among, inPeriod(day), replacedBy.isNotNull())
                .orderBy(Stream.concat(key.stream(), Stream.of(batch)).toList()),
        row ->
            action.accept(
                new Row(
                    name,
                    row.value1(),
                    row.value2(),
                    row.value3(),
                    new InputLine(row.value4(), row.value5(), row.value6()),
                    "Replaced in batch " + row.value7())));
  }

  private static <T> Condition same(Table<?> other, Field<T> part) {
    return requireNonNull(other.field(part)).eq(part);
  }

  private Condition inPeriod(Field<LocalDate> day) {
    return day.isNull().or(day.between(from, to));
  }
}
