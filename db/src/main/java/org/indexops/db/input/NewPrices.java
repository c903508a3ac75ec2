package org.indexops.db.input;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.time.LocalDate;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jooq.DSLContext;
import org.jooq.exception.DataAccessException;
import org.postgresql.util.PSQLState;

/**
 * The short way in: prices for days after every stored one, none of them repeated, need no
 * comparing and so no staging.
 */
final class NewPrices {
  private static final class NotNewException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final DSLContext sql;
  private final LocalDate lastStored;
  private long stored;

  NewPrices(DSLContext sql) {
    this.sql = sql;
    this.lastStored = new PriceStore(sql).lastDay(Long.MAX_VALUE).orElse(LocalDate.MIN);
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
      if (!meansNotNew(e)) {
        throw e;
      }
      sql.connection(connection -> connection.rollback(start));
      return OptionalLong.empty();
    }
  }

  private long copy(int file, Consumer<Consumer<Sourced<PriceRow>>> source) {
    long rows =
        PriceCopy.intoStore(
            sql,
            file,
            sink ->
                source.accept(
                    price -> {
                      if (!price.row().date().isAfter(lastStored)) {
                        throw new NotNewException();
                      }
                      sink.accept(price);
                    }));
    stored += rows;
    return rows;
  }

  private static boolean meansNotNew(Throwable thrown) {
    return thrown instanceof NotNewException
        || (thrown instanceof SQLException refusal
            && PSQLState.UNIQUE_VIOLATION.getState().equals(refusal.getSQLState()))
        || (thrown.getCause() != null && meansNotNew(thrown.getCause()));
  }
}
