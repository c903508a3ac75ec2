package org.indexops.db;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jooq.Cursor;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.ResultQuery;
import org.jooq.exception.DataAccessException;

/** Reads a result of any size in constant memory. */
public final class Rows {
  private static final int ROWS_PER_FETCH = 5000;

  private Rows() {}

  public static <R extends Record> void forEach(
      DSLContext sql, Function<DSLContext, ResultQuery<R>> query, Consumer<R> action) {
    // The driver streams only inside a transaction.
    sql.transaction(
        transaction -> {
          try (Cursor<R> rows =
              query.apply(transaction.dsl()).fetchSize(ROWS_PER_FETCH).fetchLazy()) {
            rows.forEach(action);
          }
        });
  }

  /** Makes a value of the row that a result set stands on. */
  @FunctionalInterface
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** Builds no record for a row, which for tens of thousands of them costs more than the query. */
  public static <T> void forEach(
      DSLContext sql, ResultQuery<?> query, RowReader<T> reader, Consumer<T> action) {
    sql.transaction(
        transaction -> read(transaction.dsl(), query.fetchSize(ROWS_PER_FETCH), reader, action));
  }

  /** The same, all at once. */
  public static <T> List<T> list(DSLContext sql, ResultQuery<?> query, RowReader<T> reader) {
    List<T> values = new ArrayList<>();
    read(sql, query, reader, values::add);
    return values;
  }

  private static <T> void read(
      DSLContext sql, ResultQuery<?> query, RowReader<T> reader, Consumer<T> action) {
    try (Cursor<?> cursor = sql.fetchLazy(query)) {
      ResultSet rows = requireNonNull(cursor.resultSet());
      while (rows.next()) {
        action.accept(reader.read(rows));
      }
    } catch (SQLException e) {
      throw new DataAccessException("Cannot read a result from the store", e);
    }
  }
}
