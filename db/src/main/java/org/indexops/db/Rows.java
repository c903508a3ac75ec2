package org.indexops.db;

import java.util.ArrayList;
import java.util.List;
import java.sql.SQLException;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jooq.Cursor;
import java.sql.ResultSet;
import org.jooq.exception.DataAccessException;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.ResultQuery;

/** Reads a result of any size in constant memory. */
public final class Rows {
  private Rows() {}

  public static <R extends Record> void forEach(
      DSLContext sql, Function<DSLContext, ResultQuery<R>> query, Consumer<R> action) {
    // The driver streams only inside a transaction.
    sql.transaction(
        transaction -> {
          try (Cursor<R> rows = query.apply(transaction.dsl()).fetchSize(5000).fetchLazy()) {
            rows.forEach(action);
          }
        });
  }

/** Makes a value of the row that a result set stands on. */
@FunctionalInterface
public interface RowReader<T> { T read(ResultSet row) throws SQLException; }

/** For tens of thousands of rows, where building a record for each costs more than the query. */
public static <T> List<T> list(DSLContext sql, ResultQuery<?> query, RowReader<T> reader) {
  try (ResultSet rows = sql.fetchLazy(query).resultSet()) {
    List<T> values = new ArrayList<>();
    while (rows.next()) {
      values.add(reader.read(rows));
    }
    return values;
  } catch (SQLException e) {
    throw new DataAccessException("Cannot read the result of " + query.getSQL(), e);
  }
}
}
