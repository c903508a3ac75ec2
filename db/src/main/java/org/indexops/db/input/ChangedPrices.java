package org.indexops.db.input;

import static java.util.Objects.requireNonNull;
import static org.indexops.db.jooq.Tables.PRICE;
import static org.indexops.db.jooq.Tables.PRICE_RUN;
import static org.indexops.db.jooq.Tables.STAGED_PRICE;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;

/**
 * The long way in: staged prices are compared with those in force, and only differences are stored.
 */
record ChangedPrices(DSLContext sql) {
  private static final Field<String> SECURITY = STAGED_PRICE.SECURITY_ID.as("staged_id");
  private static final Field<LocalDate> FIRST = DSL.min(STAGED_PRICE.DAY).as("staged_from");
  private static final Field<LocalDate> LAST = DSL.max(STAGED_PRICE.DAY).as("staged_to");

  /** For each staged security, its first staged day and its last. */
  static final Table<?> SPANS =
      DSL.select(SECURITY, FIRST, LAST)
          .from(STAGED_PRICE)
          .groupBy(STAGED_PRICE.SECURITY_ID)
          .asTable("spans");

  static Condition withinSpan() {
    return PRICE.SECURITY_ID.eq(SECURITY).and(Runs.between(PRICE, FIRST, LAST));
  }

  /** How many prices would be stored. */
  long count() {
    return sql.fetchCount(changed());
  }

  /** Empties the staging table, and counts the prices stored. */
  long store(long batch) {
    Field<Integer> size = DSL.cardinality(PRICE_RUN.DAYS).as("size");
    var added =
        DSL.name("added")
            .as(
                DSL.insertInto(PRICE_RUN, OpenRun.COLUMNS)
                    .select(
                        DSL.select(
                                DSL.val(batch),
                                STAGED_PRICE.FILE_NO,
                                STAGED_PRICE.SECURITY_ID,
                                DSL.min(STAGED_PRICE.DAY),
                                DSL.max(STAGED_PRICE.DAY),
                                byDay(STAGED_PRICE.DAY),
                                byDay(STAGED_PRICE.CLOSE),
                                DSL.when(
                                    DSL.count(STAGED_PRICE.VOLUME).gt(0),
                                    byDay(STAGED_PRICE.VOLUME)),
                                byDay(STAGED_PRICE.LINE),
                                STAGED_PRICE.CURRENCY)
                            .from(changed())
                            .groupBy(
                                STAGED_PRICE.SECURITY_ID,
                                DSL.field(
                                    "date_trunc('quarter', {0}::timestamp)", STAGED_PRICE.DAY),
                                STAGED_PRICE.FILE_NO,
                                STAGED_PRICE.CURRENCY))
                    .returningResult(size));
    long stored =
        sql.with(added)
            .select(DSL.coalesce(DSL.sum(requireNonNull(added.field(size))), BigDecimal.ZERO))
            .from(added)
            .fetchSingle()
            .value1()
            .longValueExact();
    sql.truncate(STAGED_PRICE).execute();
    return stored;
  }

  private static Table<?> changed() {
    Table<?> current = inForce();
    // Under the table's own name, so that the generated columns still apply.
    return DSL.select(STAGED_PRICE.fields())
        .distinctOn(STAGED_PRICE.SECURITY_ID, STAGED_PRICE.DAY)
        .from(STAGED_PRICE)
        .whereNotExists(
            DSL.selectOne()
                .from(current)
                .where(
                    STAGED_PRICE.SECURITY_ID.eq(current.field(PRICE.SECURITY_ID)),
                    STAGED_PRICE.DAY.eq(current.field(PRICE.DAY)),
                    STAGED_PRICE.CLOSE.eq(current.field(PRICE.CLOSE)),
                    STAGED_PRICE.VOLUME.isNotDistinctFrom(current.field(PRICE.VOLUME)),
                    STAGED_PRICE.CURRENCY.isNotDistinctFrom(current.field(PRICE.CURRENCY))))
        .orderBy(
            STAGED_PRICE.SECURITY_ID, STAGED_PRICE.DAY, STAGED_PRICE.FILE_NO, STAGED_PRICE.LINE)
        .asTable(STAGED_PRICE.getName());
  }

  private static Table<?> inForce() {
    return DSL.select(PRICE.SECURITY_ID, PRICE.DAY, PRICE.CLOSE, PRICE.VOLUME, PRICE.CURRENCY)
        .distinctOn(PRICE.SECURITY_ID, PRICE.DAY)
        .from(SPANS)
        .join(PRICE)
        .on(withinSpan())
        .orderBy(PRICE.SECURITY_ID, PRICE.DAY, PRICE.BATCH_ID.desc())
        .asTable("in_force");
  }

  private static <T> Field<T[]> byDay(Field<T> column) {
    return DSL.arrayAgg(column).orderBy(STAGED_PRICE.DAY);
  }
}
