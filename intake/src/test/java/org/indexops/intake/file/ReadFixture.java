package org.indexops.intake.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.indexops.intake.Faults;
import org.indexops.intake.table.InputTable;
import org.indexops.intake.table.InputTables;
import org.junit.jupiter.api.io.TempDir;

/** Reads tables from a folder, with no database. */
abstract class ReadFixture {
  final Faults faults = new Faults();
  @TempDir Path folder;

  void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  <T> List<T> read(InputTable<T> table) {
    List<T> rows = new ArrayList<>();
    for (Path file : new InputFolder(folder, faults).files(table)) {
      new TableFile(file, table, faults).read(1, table.parser(), row -> rows.add(row.row()));
    }
    return rows;
  }

  /** Each as "date id close". */
  List<String> prices() {
    return read(InputTables.PRICES).stream()
        .map(row -> row.date() + " " + row.security() + " " + row.close())
        .toList();
  }
}
