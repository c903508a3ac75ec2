package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.PRICE_RUN;

import java.sql.Connection;
import java.sql.Savepoint;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.BinaryRows;
import org.indexops.db.Copy;
import org.jooq.DSLContext;
import org.jooq.exception.DataAccessException;

/**
 * The short way in: prices for days after every stored one, none of them repeated, need no
 * comparing and so no staging. It holds at most a quarter of each security's prices at a time.
 */
final class NewPrices {
  private static final class NotNewException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final DSLContext sql;
  private final long lastStored;
  private final Map<SecurityId, OpenRun> runs = new LinkedHashMap<>();
  private LocalDate date = LocalDate.EPOCH;
  private int day;
  private long batch;
  private long stored;

  NewPrices(DSLContext sql) {
    this.sql = sql;
    this.lastStored =
        new PriceStore(sql).lastDay(Long.MAX_VALUE).orElse(LocalDate.MIN).toEpochDay();
  }

  /** Counts the rows stored. Empty, with nothing stored, if some row was not new. */
  OptionalLong tryToStore(Consumer<PriceStaging.Sink> files) {
    sql.execute("set constraints price_day_batch_id_file_no_fkey deferred");
    Savepoint start = sql.connectionResult(Connection::setSavepoint);
    try {
      files.accept(this::copy);
      sql.connection(connection -> connection.releaseSavepoint(start));
      return OptionalLong.of(stored);
    } catch (NotNewException | DataAccessException e) {
      if (!(e instanceof NotNewException || e.getCause() instanceof NotNewException)) {
        throw e;
      }
      sql.connection(connection -> connection.rollback(start));
      return OptionalLong.empty();
    }
  }

  private long copy(int file, Consumer<Consumer<Sourced<PriceRow>>> source) {
    long before = stored;
    Copy.binary(
        sql,
        PRICE_RUN,
        OpenRun.COLUMNS,
        out -> {
          source.accept(price -> add(price, out, file));
          runs.values().forEach(run -> run.flush(out, batch, file));
        });
    return stored - before;
  }

  private void add(Sourced<PriceRow> price, BinaryRows out, int file) {
    PriceRow row = price.row();
    if (!row.date().equals(date)) {
      date = row.date();
      day = Math.toIntExact(date.toEpochDay());
    }
    OpenRun run = runs.get(row.security());
    if (run == null) {
      run = new OpenRun(row.security(), day);
      runs.put(row.security(), run);
    }
    if (day <= lastStored || !run.claim(day)) {
      throw new NotNewException();
    }
    if (!run.takes(row)) {
      run.flush(out, batch, file);
    }
    batch = price.batch();
    run.add(day, price);
    stored++;
  }
}
