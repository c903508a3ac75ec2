package org.indexops.db.input;

import static java.util.Objects.requireNonNull;
import static org.indexops.db.jooq.Tables.PRICE;
import static org.indexops.db.jooq.Tables.PRICE_RUN;
import static org.indexops.db.jooq.Tables.STAGED_PRICE;

import java.util.Collection;
import java.util.List;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.jooq.tables.Price;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** The staged prices that repeat one which a later batch replaced. */
public record RepeatedPrices(DSLContext sql) {
  /** Those of one staged file that one stored file replaced, with the first as an example. */
  public record Group(
      int file, long replacedIn, int replacedByFile, long rows, int line, SecurityDay first) {}

  private static final Field<Long> LATER_BATCH = DSL.field(DSL.name("later_batch"), Long.class);
  private static final Field<Integer> LATER_FILE = DSL.field(DSL.name("later_file"), Integer.class);

  public List<Group> find() {
    Field<Long> rows =
        DSL.count()
            .over(DSL.partitionBy(STAGED_PRICE.FILE_NO, LATER_BATCH, LATER_FILE))
            .cast(Long.class);
    return sql.select(
            STAGED_PRICE.FILE_NO,
            LATER_BATCH,
            LATER_FILE,
            rows,
            STAGED_PRICE.LINE,
            STAGED_PRICE.SECURITY_ID,
            STAGED_PRICE.DAY)
        .distinctOn(STAGED_PRICE.FILE_NO, LATER_BATCH, LATER_FILE)
        .from(repeated())
        .orderBy(STAGED_PRICE.FILE_NO, LATER_BATCH, LATER_FILE, STAGED_PRICE.LINE)
        .fetch(
            row ->
                new Group(
                    row.value1(),
                    row.value2(),
                    row.value3(),
                    row.value4(),
                    row.value5(),
                    new SecurityDay(new SecurityId(row.value6()), row.value7())));
  }

  /** Takes them out of staging, so that they are not stored. */
  public void passOver(Collection<Group> groups) {
    if (groups.isEmpty()) {
      return;
    }
    sql.deleteFrom(STAGED_PRICE)
        .where(
            DSL.row(STAGED_PRICE.FILE_NO, STAGED_PRICE.SECURITY_ID, STAGED_PRICE.DAY)
                .in(
                    DSL.select(STAGED_PRICE.FILE_NO, STAGED_PRICE.SECURITY_ID, STAGED_PRICE.DAY)
                        .from(repeated())
                        .where(
                            DSL.row(STAGED_PRICE.FILE_NO, LATER_BATCH, LATER_FILE)
                                .in(
                                    groups.stream()
                                        .map(
                                            group ->
                                                DSL.row(
                                                    group.file(),
                                                    group.replacedIn(),
                                                    group.replacedByFile()))
                                        .toList()))))
        .execute();
  }

  /** Under the staging table's name. A new volume does not make an old close new. */
  private static Table<?> repeated() {
    Table<?> old = overlapped();
    Price latest = PRICE.as("latest");
    Table<?> current =
        DSL.select(
                latest.BATCH_ID.as(LATER_BATCH),
                latest.FILE_NO.as(LATER_FILE),
                latest.CLOSE,
                latest.VOLUME,
                latest.CURRENCY)
            .from(latest)
            .where(
                latest.SECURITY_ID.eq(old.field(PRICE.SECURITY_ID)),
                Runs.between(latest, column(old, PRICE.DAY), column(old, PRICE.DAY)))
            .orderBy(latest.BATCH_ID.desc())
            .limit(DSL.inline(1))
            .asTable("current");
    Condition otherClose =
        STAGED_PRICE
            .CLOSE
            .ne(column(current, PRICE.CLOSE))
            .or(STAGED_PRICE.CURRENCY.isDistinctFrom(column(current, PRICE.CURRENCY)));
    Condition oldVolume =
        STAGED_PRICE
            .VOLUME
            .isNotDistinctFrom(column(old, PRICE.VOLUME))
            .and(STAGED_PRICE.VOLUME.isDistinctFrom(column(current, PRICE.VOLUME)));
    return DSL.selectDistinct(
            STAGED_PRICE.FILE_NO,
            STAGED_PRICE.LINE,
            STAGED_PRICE.SECURITY_ID,
            STAGED_PRICE.DAY,
            LATER_BATCH,
            LATER_FILE)
        .from(old)
        .crossJoin(DSL.lateral(current))
        .join(STAGED_PRICE)
        .on(
            STAGED_PRICE.SECURITY_ID.eq(old.field(PRICE.SECURITY_ID)),
                STAGED_PRICE.DAY.eq(old.field(PRICE.DAY)),
            STAGED_PRICE.CLOSE.eq(old.field(PRICE.CLOSE)),
                STAGED_PRICE.CURRENCY.isNotDistinctFrom(old.field(PRICE.CURRENCY)))
        .where(otherClose.or(oldVolume))
        .asTable(STAGED_PRICE.getName());
  }

  /**
   * The stored prices, within the staged ones' span, whose day a later batch's run covers. Whole
   * runs are ruled out first, so few are unpacked.
   */
  private static Table<?> overlapped() {
    Table<?> spans = ChangedPrices.SPANS;
    var later = PRICE_RUN.as("later");
    return DSL.select(PRICE.SECURITY_ID, PRICE.DAY, PRICE.CLOSE, PRICE.VOLUME, PRICE.CURRENCY)
        .distinctOn(PRICE.SECURITY_ID, PRICE.DAY, PRICE.BATCH_ID)
        .from(spans)
        .join(PRICE)
        .on(ChangedPrices.withinSpan())
        .join(later)
        .on(
            later.SECURITY_ID.eq(PRICE.SECURITY_ID),
            later.BATCH_ID.gt(PRICE.BATCH_ID),
            Runs.touch(later.FIRST_DAY, later.LAST_DAY, PRICE.FIRST_DAY, PRICE.LAST_DAY))
        .where(PRICE.DAY.between(later.FIRST_DAY, later.LAST_DAY))
        .asTable("old");
  }

  private static <T> Field<T> column(Table<?> table, Field<T> like) {
    return requireNonNull(table.field(like));
  }
}
