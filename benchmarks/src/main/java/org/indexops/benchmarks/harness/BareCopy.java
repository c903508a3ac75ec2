package org.indexops.benchmarks.harness;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.jooq.DSLContext;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/**
 * Rows in PostgreSQL's own binary format, ready to be copied in with no work left for the client.
 */
public record BareCopy(String table, Path file, long rows) {
  /** The query gives every column of the table, in order. */
  public static BareCopy of(DSLContext sql, String table, String query, Path folder) {
    Path file = folder.resolve(table + ".copy");
    return sql.connectionResult(
        connection -> {
          try (OutputStream out = new java.io.BufferedOutputStream(Files.newOutputStream(file))) {
            return new BareCopy(
                table,
                file,
                api(connection)
                    .copyOut("copy (%s) to stdout (format binary)".formatted(query), out));
          }
        });
  }

  public void into(DSLContext sql) {
    sql.connection(
        connection -> {
          try (InputStream in = Files.newInputStream(file)) {
            api(connection)
                .copyIn("copy %s from stdin (format binary)".formatted(table), in, 1 << 16);
          }
        });
  }

  private static CopyManager api(java.sql.Connection connection) throws SQLException {
    return connection.unwrap(PGConnection.class).getCopyAPI();
  }
}
