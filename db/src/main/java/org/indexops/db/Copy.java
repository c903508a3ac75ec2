package org.indexops.db;

import java.nio.charset.StandardCharsets;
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
    List<Field<?>> fields = columns.stream().<Field<?>>map(Column::field).toList();
    if (fields.stream().allMatch(BinaryRows::canWrite)) {
      return binary(
          sql,
          table,
          fields,
          out ->
              source.accept(
                  row -> {
                    out.row(columns.size());
                    for (Column<R> column : columns) {
                      out.add(column.value().apply(row));
                    }
                  }));
    }
    return run(sql, table, fields, "text", copy -> writeText(copy, source));
  }

  /** For rows too many to box. The source gives each row's values in the order of the columns. */
  public static long binary(
      DSLContext sql,
      Table<?> table,
      List<? extends Field<?>> fields,
      Consumer<BinaryRows> source) {
    return run(
        sql,
        table,
        fields,
        "binary",
        copy -> {
          BinaryRows rows = new BinaryRows(copy);
          source.accept(rows);
          rows.end();
        });
  }

  private static long run(
      DSLContext sql,
      Table<?> table,
      List<? extends Field<?>> fields,
      String format,
      Consumer<CopyIn> rows) {
    String names =
        fields.stream()
            .map(field -> sql.render(field.getUnqualifiedName()))
            .collect(Collectors.joining(", "));
    String statement =
        "copy %s (%s) from stdin (format %s)".formatted(sql.render(table), names, format);
    return sql.connectionResult(
        connection -> {
          CopyIn copy = connection.unwrap(PGConnection.class).getCopyAPI().copyIn(statement);
          try {
            rows.accept(copy);
            return copy.endCopy();
          } finally {
            if (copy.isActive()) {
              copy.cancelCopy();
            }
          }
        });
  }

  private void writeText(CopyIn copy, Consumer<Consumer<R>> source) {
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
