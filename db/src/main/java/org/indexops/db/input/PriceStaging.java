package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.PRICED_SECURITY;
import static org.indexops.db.jooq.Tables.PRICE_RUN;
import static org.indexops.db.jooq.Tables.STAGED_PRICE;

import java.util.Collection;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.Copy;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.WindowDefinition;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * Prices on their way in, held by the database so that none stays in memory. For one transaction,
 * which holds the inputs' lock.
 */
public class PriceStaging {
  /** Two rows for one security and day that differ. Files go by their number in the batch. */
  public record Conflict(
      int file,
      int line,
      PriceRow row,
      int firstFile,
      int firstLine,
      double firstClose,
      @Nullable CurrencyCode firstCurrency) {}

  /** Takes one file's prices, and counts them. */
  @FunctionalInterface
  public interface Sink {
    long take(int file, Consumer<Consumer<Sourced<PriceRow>>> source);
  }

  private final DSLContext sql;
  private long storedDirectly;
  private long staged;
  private boolean analysed;

  public PriceStaging(DSLContext sql) {
    this.sql = sql;
  }

  /**
   * Stores a batch's prices without staging, which is much quicker, if all are for days after the
   * last one stored and none is repeated. Otherwise it stores none, and returns false.
   */
  public boolean storeIfAllNew(Consumer<Sink> files) {
    OptionalLong stored = new NewPrices(sql).tryToStore(files);
    storedDirectly = stored.orElse(0);
    return stored.isPresent();
  }

  /** Stages each row that the source passes on, and counts them. */
  public long stage(int file, Consumer<Consumer<Sourced<PriceRow>>> source) {
    List<Field<?>> columns =
        List.of(
            STAGED_PRICE.FILE_NO,
            STAGED_PRICE.LINE,
            STAGED_PRICE.DAY,
            STAGED_PRICE.SECURITY_ID,
            STAGED_PRICE.CLOSE,
            STAGED_PRICE.VOLUME,
            STAGED_PRICE.CURRENCY);
    long rows =
        Copy.binary(
            sql,
            STAGED_PRICE,
            columns,
            out ->
                source.accept(
                    price -> {
                      PriceRow row = price.row();
                      out.row(columns.size())
                          .add(file)
                          .add(price.line())
                          .add(row.date())
                          .add(row.security().value())
                          .add(row.close())
                          .add(row.volume())
                          .add(Nullables.map(row.currency(), CurrencyCode::code));
                    }));
    staged += rows;
    return rows;
  }

  /** The staged prices that repeat a replaced one. Call it once all are staged. */
  public List<RepeatedPrices.Group> repeated() {
    if (staged == 0) {
      return List.of();
    }
    analyse();
    return new Batches(sql).revisitingPrices().isEmpty()
        ? List.of()
        : new RepeatedPrices(sql).find();
  }

  public void passOver(Collection<RepeatedPrices.Group> groups) {
    new RepeatedPrices(sql).passOver(groups);
  }

  /** How many prices are new or differ from those in force. */
  public long changes() {
    return storedDirectly + (staged == 0 ? 0 : new ChangedPrices(sql).count());
  }

  /** For a load that turns out to store nothing. */
  public void discard() {
    if (staged > 0) {
      sql.truncate(STAGED_PRICE).execute();
      staged = 0;
    }
  }

  private void analyse() {
    if (!analysed) {
      sql.execute("analyze {0}", STAGED_PRICE);
      analysed = true;
    }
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
    Field<String> firstCurrency =
        DSL.firstValue(STAGED_PRICE.CURRENCY).over(sameKey).as("first_currency");
    // Under the table's own name, so that the generated columns still apply.
    Table<?> paired =
        DSL.select(STAGED_PRICE.fields())
            .select(firstFile, firstLine, firstClose, firstVolume, firstCurrency)
            .from(STAGED_PRICE)
            .window(sameKey)
            .asTable(STAGED_PRICE.getName());
    try (var rows =
        sql.selectFrom(paired)
            .where(
                STAGED_PRICE
                    .CLOSE
                    .ne(firstClose)
                    .or(STAGED_PRICE.VOLUME.isDistinctFrom(firstVolume))
                    .or(STAGED_PRICE.CURRENCY.isDistinctFrom(firstCurrency)))
            .orderBy(STAGED_PRICE.FILE_NO, STAGED_PRICE.LINE)
            .fetchSize(1000)
            .fetchLazy()) {
      for (var row : rows) {
        PriceRow price =
            new PriceRow(
                row.get(STAGED_PRICE.DAY),
                new SecurityId(row.get(STAGED_PRICE.SECURITY_ID)),
                row.get(STAGED_PRICE.CLOSE),
                row.get(STAGED_PRICE.VOLUME),
                Nullables.map(row.get(STAGED_PRICE.CURRENCY), CurrencyCode::new));
        action.accept(
            new Conflict(
                row.get(STAGED_PRICE.FILE_NO),
                row.get(STAGED_PRICE.LINE),
                price,
                row.get(firstFile),
                row.get(firstLine),
                row.get(firstClose),
                Nullables.map(row.get(firstCurrency), CurrencyCode::new)));
      }
    }
  }

  /**
   * Stores the staged rows that are new or differ from those in force. Counts all of the batch's.
   */
  public long store(long batch) {
    long stored = storedDirectly;
    if (staged > 0) {
      analyse();
      stored += new ChangedPrices(sql).store(batch);
    }
    // The first queries come before autovacuum has told the planner about these rows.
    if (stored > 0) {
      sql.execute(
          "analyze {0} ({1}, {2}, {3}, {4}), {5}",
          PRICE_RUN,
          PRICE_RUN.SECURITY_ID.getUnqualifiedName(),
          PRICE_RUN.FIRST_DAY.getUnqualifiedName(),
          PRICE_RUN.LAST_DAY.getUnqualifiedName(),
          PRICE_RUN.BATCH_ID.getUnqualifiedName(),
          PRICED_SECURITY);
    }
    return stored;
  }
}
