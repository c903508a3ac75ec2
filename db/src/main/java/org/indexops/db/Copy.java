package org.indexops.db;

import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;

/**
 * Writes rows in bulk with PostgreSQL's COPY, in the context's transaction. Immutable.
 *
 * <pre>{@code
 * Copy.<Level>into(LEVEL).column(LEVEL.DAY, Level::day).column(LEVEL.VALUE, Level::value).write(sql, levels);
 * }</pre>
 */
public final class Copy<R> {
  private static final int CHUNK_CHARS = 1 << 16;

  private record Column<R>(Field<?> field, Function<R, ?> value) {}

  private final Table<?> table;
  private final List<Column<R>> columns;

  private Copy(Table<?> table, List<Column<R>> columns) {
    this.table = table;
    this.columns = columns;
  }

  public static <R> Copy<R> into(Table<?> table) {
    return new Copy<>(table, List.of());
  }

  /** The value may be null, text, a number, a boolean, a date, or an array of those. */
  public <T> Copy<R> column(Field<T> field, Function<R, @Nullable T> value) {
    List<Column<R>> more = new ArrayList<>(columns);
    more.add(new Column<>(field, value));
    return new Copy<>(table, more);
  }

  /** Returns the number of rows written. */
  public long write(DSLContext sql, Iterable<R> rows) {
    return stream(sql, rows::forEach);
  }

  /** Writes each row that the source passes on. The source must not use the context meanwhile. */
  public long stream(DSLContext sql, Consumer<Consumer<R>> source) {
    String names =
        columns.stream()
            .map(column -> sql.render(column.field().getUnqualifiedName()))
            .collect(Collectors.joining(", "));
    String statement = "copy %s (%s) from stdin".formatted(sql.render(table), names);
    return sql.connectionResult(connection -> run(connection, statement, source));
  }

  private long run(Connection connection, String statement, Consumer<Consumer<R>> source)
      throws SQLException {
    CopyIn copy = connection.unwrap(PGConnection.class).getCopyAPI().copyIn(statement);
    try {
      StringBuilder chunk = new StringBuilder();
      source.accept(
          row -> {
            for (Column<R> column : columns) {
              CopyText.append(chunk, column.value().apply(row));
              chunk.append('\t');
            }
            chunk.setCharAt(chunk.length() - 1, '\n');
            if (chunk.length() >= CHUNK_CHARS) {
              send(copy, chunk);
            }
          });
      send(copy, chunk);
      return copy.endCopy();
    } finally {
      if (copy.isActive()) {
        copy.cancelCopy();
      }
    }
  }

  private void send(CopyIn copy, StringBuilder chunk) {
    byte[] bytes = chunk.toString().getBytes(StandardCharsets.UTF_8);
    chunk.setLength(0);
    try {
      copy.writeToCopy(bytes, 0, bytes.length);
    } catch (SQLException e) {
      throw new DataAccessException("Cannot copy rows into " + table.getName(), e);
    }
  }
}
