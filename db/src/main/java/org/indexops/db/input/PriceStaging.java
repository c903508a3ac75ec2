package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.PRICE;
import static org.indexops.db.jooq.Tables.PRICED_SECURITY;
import static org.indexops.db.jooq.Tables.PRICE_DAY;
import static org.indexops.db.jooq.Tables.STAGED_PRICE;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.Copy;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.WindowDefinition;
import org.jooq.impl.DSL;

/**
 * Prices on their way in, held by the database so that none stays in memory. For one transaction,
 * which holds the inputs' lock.
 */
public final class PriceStaging {
  /** Two rows for one security and day that differ. Files go by their number in the batch. */
  public record Conflict(
      int file, int line, PriceRow row, int firstFile, int firstLine, double firstClose) {}

  private static final Copy<Sourced<PriceRow>> COPY =
      Copy.<Sourced<PriceRow>>into(STAGED_PRICE)
          .column(STAGED_PRICE.LINE, Sourced::line)
          .column(STAGED_PRICE.DAY, price -> price.row().date())
          .column(STAGED_PRICE.SECURITY_ID, price -> price.row().security().value())
          .column(STAGED_PRICE.CLOSE, price -> price.row().close())
          .column(STAGED_PRICE.VOLUME, price -> price.row().volume());

  private final DSLContext sql;

  public PriceStaging(DSLContext sql) {
    this.sql = sql;
  }

  /** Stages each row that the source passes on, and counts them. */
  public long stage(int file, Consumer<Consumer<Sourced<PriceRow>>> source) {
    return COPY.column(STAGED_PRICE.FILE_NO, price -> file).stream(sql, source);
  }

  public void forEachConflict(Consumer<Conflict> action) {
    WindowDefinition sameKey =
        DSL.name("same_key")
            .as(
                DSL.partitionBy(STAGED_PRICE.SECURITY_ID, STAGED_PRICE.DAY)
                    .orderBy(STAGED_PRICE.FILE_NO, STAGED_PRICE.LINE));
    Field<Integer> firstFile = DSL.firstValue(STAGED_PRICE.FILE_NO).over(sameKey).as("first_file");
    Field<Integer> firstLine = DSL.firstValue(STAGED_PRICE.LINE).over(sameKey).as("first_line");
    Field<Double> firstClose = DSL.firstValue(STAGED_PRICE.CLOSE).over(sameKey).as("first_close");
    Field<Double> firstVolume =
        DSL.firstValue(STAGED_PRICE.VOLUME).over(sameKey).as("first_volume");
    // Under the table's own name, so that the generated columns still apply.
    Table<?> paired =
        DSL.select(STAGED_PRICE.fields())
            .select(firstFile, firstLine, firstClose, firstVolume)
            .from(STAGED_PRICE)
            .window(sameKey)
            .asTable(STAGED_PRICE.getName());
    try (var rows =
        sql.selectFrom(paired)
            .where(
                STAGED_PRICE
                    .CLOSE
                    .ne(firstClose)
                    .or(STAGED_PRICE.VOLUME.isDistinctFrom(firstVolume)))
            .orderBy(STAGED_PRICE.FILE_NO, STAGED_PRICE.LINE)
            .fetchSize(1000)
            .fetchLazy()) {
      for (var row : rows) {
        PriceRow price =
            new PriceRow(
                row.get(STAGED_PRICE.DAY),
                new SecurityId(row.get(STAGED_PRICE.SECURITY_ID)),
                row.get(STAGED_PRICE.CLOSE),
                row.get(STAGED_PRICE.VOLUME));
        action.accept(
            new Conflict(
                row.get(STAGED_PRICE.FILE_NO),
                row.get(STAGED_PRICE.LINE),
                price,
                row.get(firstFile),
                row.get(firstLine),
                row.get(firstClose)));
      }
    }
  }

  /** Stores the staged rows that are new or differ from those in force, and counts them. */
  public long store(long batch) {
    var current = PRICE.as("current");
    Condition unchanged =
        DSL.field(
                DSL.select(
                        current
                            .CLOSE
                            .eq(STAGED_PRICE.CLOSE)
                            .and(current.VOLUME.isNotDistinctFrom(STAGED_PRICE.VOLUME)))
                    .from(current)
                    .where(
                        current.SECURITY_ID.eq(STAGED_PRICE.SECURITY_ID),
                        current.DAY.eq(STAGED_PRICE.DAY))
                    .orderBy(current.BATCH_ID.desc())
                    .limit(DSL.inline(1)))
            .eq(true);
    long stored =
        sql.insertInto(
                PRICE,
                PRICE.BATCH_ID,
                PRICE.SECURITY_ID,
                PRICE.DAY,
                PRICE.CLOSE,
                PRICE.VOLUME,
                PRICE.FILE_NO,
                PRICE.LINE)
            .select(
                DSL.select(
                        DSL.val(batch),
                        STAGED_PRICE.SECURITY_ID,
                        STAGED_PRICE.DAY,
                        STAGED_PRICE.CLOSE,
                        STAGED_PRICE.VOLUME,
                        STAGED_PRICE.FILE_NO,
                        STAGED_PRICE.LINE)
                    .distinctOn(STAGED_PRICE.SECURITY_ID, STAGED_PRICE.DAY)
                    .from(STAGED_PRICE)
                    .where(
                        sql.fetchExists(PRICE_DAY)
                            ? DSL.field(unchanged).isDistinctFrom(true)
                            : DSL.noCondition())
                    .orderBy(
                        STAGED_PRICE.SECURITY_ID,
                        STAGED_PRICE.DAY,
                        STAGED_PRICE.FILE_NO,
                        STAGED_PRICE.LINE))
            .execute();
    sql.truncate(STAGED_PRICE).execute();
    // The first queries come before autovacuum has told the planner about these rows.
    sql.execute("analyze {0}, {1}", PRICE, PRICED_SECURITY);
    return stored;
  }

  /** The files from which a batch stored prices for days up to a day. */
  public List<Integer> filesReaching(long batch, LocalDate day) {
    return sql.selectDistinct(PRICE_DAY.FILE_NO)
        .from(PRICE_DAY)
        .where(PRICE_DAY.BATCH_ID.eq(batch), PRICE_DAY.DAY.le(day))
        .orderBy(PRICE_DAY.FILE_NO)
        .fetch(PRICE_DAY.FILE_NO);
  }
}
