package org.indexops.db;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jooq.Cursor;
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
}
