package org.indexops.intake.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.indexops.intake.Faults;
import org.indexops.intake.table.KeyedTable;
import org.indexops.intake.table.RowParsers;
import org.junit.jupiter.api.io.TempDir;

/** Reads tables from a folder, with no database. */
abstract class ReadFixture {
  final Faults faults = new Faults();
  @TempDir Path folder;

  void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  <T> List<T> read(TableName table, Function<InputRow, T> parser) {
    List<T> rows = new ArrayList<>();
    for (Path file : new InputFolder(folder, faults).files(table)) {
      new TableFile(file, table, faults).read(1, parser, row -> rows.add(row.row()));
    }
    return rows;
  }

  <T> List<T> read(KeyedTable<T> table) {
    return read(table.name(), table.parser());
  }

  /** Each as "date id close". */
  List<String> prices() {
    return read(TableName.PRICES, RowParsers::price).stream()
        .map(row -> row.date() + " " + row.security() + " " + row.close())
        .toList();
  }
}
