package org.indexops.activities.intake.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.indexops.activities.intake.Fault;
import org.indexops.activities.intake.Faults;
import org.indexops.db.input.Sourced;
import org.jspecify.annotations.Nullable;

/** Streams one file of one table. */
public final class TableFile {
  private final Path path;
  private final String name;
  private final TableName table;
  private final Faults faults;
  private @Nullable Header header;
  private long count;

  public TableFile(Path path, TableName table, Faults faults) {
    this.path = path;
    this.name = String.valueOf(path.getFileName());
    this.table = table;
    this.faults = faults;
  }

  /**
   * Passes on each sound row, records a fault for each other, and returns how many there are in
   * all.
   */
  public <T> long read(long batch, Function<InputRow, T> parser, Consumer<Sourced<T>> rows) {
    Consumer<Line> lines =
        line ->
            rowOf(line)
                .ifPresent(
                    row -> {
                      T value = parser.apply(row);
                      if (row.isSound()) {
                        rows.accept(new Sourced<>(batch, name, line.number(), value));
                      }
                    });
    String lower = name.toLowerCase(Locale.ROOT);
    try {
      if (lower.endsWith(".xlsx")) {
        XlsxLines.read(path, table, lines);
      } else {
        CsvLines.read(path, lower.endsWith(".gz"), lines);
      }
      if (header == null) {
        faults.add(
            Fault.inFile(
                name,
                "is empty; expected at least the column names "
                    + String.join(", ", table.required())));
      }
    } catch (UnreadableException e) {
      faults.add(e.in(name));
    } catch (IOException | UncheckedIOException e) {
      Throwable cause = e instanceof UncheckedIOException wrapped ? wrapped.getCause() : e;
      faults.add(
          Fault.inFile(
              name,
              "expected a whole, readable file of the kind that its name says (%s)"
                  .formatted(cause)));
    }
    return count;
  }

  private Optional<InputRow> rowOf(Line line) {
    if (line.isBlank()) {
      return Optional.empty();
    }
    if (header == null) {
      header = Header.read(name, table, line, faults);
      return Optional.empty();
    }
    count++;
    // Exact, even if the missing cells are optional: 1,200.50 must not become a close and a volume.
    if (line.cells().size() != header.names().size()) {
      faults.add(
          new Fault(
              name,
              line.number(),
              null,
              String.join(",", line.cells()),
              "expected %s values, as in the header, not %s"
                  .formatted(header.names().size(), line.cells().size())));
      return Optional.empty();
    }
    return Optional.of(new InputRow(header, line, faults));
  }
}
