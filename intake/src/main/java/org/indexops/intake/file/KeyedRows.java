package org.indexops.intake.file;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.indexops.db.input.Sourced;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.indexops.intake.cell.InputRow;
import org.indexops.intake.table.InputTable;

/** Reads a table that is small enough for memory. */
public final class KeyedRows {
  private KeyedRows() {}

  /** The sound rows of some files, each once. {@code counted} hears how many rows each file has. */
  public static <T> List<Sourced<T>> read(
      InputTable<T> table,
      List<Path> files,
      long batch,
      Faults faults,
      BiConsumer<Path, Long> counted) {
    return read(table, table.parser(), files, batch, faults, counted);
  }

  static <T> List<Sourced<T>> read(
      InputTable<T> table,
      Function<InputRow, T> parser,
      List<Path> files,
      long batch,
      Faults faults,
      BiConsumer<Path, Long> counted) {
    Map<List<?>, Sourced<T>> rows = new LinkedHashMap<>();
    for (Path file : files) {
      long count =
          new TableFile(file, table, faults)
              .read(
                  batch,
                  parser,
                  next -> {
                    Sourced<T> first = rows.putIfAbsent(table.keyOf(next.row()), next);
                    if (first != null && !first.row().equals(next.row())) {
                      faults.add(
                          new Fault(
                              next.file(),
                              next.line(),
                              table.keyColumns(),
                              table.keyText(next.row()),
                              "differs from %s, line %s; expected one row, or exact repeats"
                                  .formatted(first.file(), first.line())));
                    }
                  });
      counted.accept(file, count);
    }
    return List.copyOf(rows.values());
  }
}
