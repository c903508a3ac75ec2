package org.indexops.benchmarks.market;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a CSV file whose cells need no quotes. */
final class TableWriter implements AutoCloseable {
  private final Writer out;

  TableWriter(Path file, String header) throws IOException {
    Files.createDirectories(requireNonNull(file.getParent()));
    out = Files.newBufferedWriter(file);
    out.write(header + "\n");
  }

  void row(Object... cells) throws IOException {
    for (int i = 0; i < cells.length; i++) {
      out.write(
          cells[i] instanceof Double number
              ? BigDecimal.valueOf(Math.round(number * 1e4), 4).toPlainString()
              : cells[i].toString());
      out.write(i + 1 < cells.length ? ',' : '\n');
    }
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
