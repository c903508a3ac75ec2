package org.indexops.intake.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.db.input.StoredTable;
import org.indexops.db.input.StoredTables;
import org.indexops.db.jooq.DefaultSchema;
import org.jooq.Table;
import org.junit.jupiter.api.Test;

/** What a declaration could leave out, and nothing else would notice. */
class InputTablesTest {
  @Test
  void everyDatabaseTableOfInputRowsIsDeclared() {
    assertThat(
            DefaultSchema.DEFAULT_SCHEMA.getTables().stream()
                .filter(
                    table ->
                        Stream.of("batch_id", "file", "line")
                            .allMatch(column -> table.field(column) != null))
                .map(Table::getName)
                .filter(name -> !name.matches("index_definition|held_row")))
        .containsExactlyInAnyOrderElementsOf(
            StoredTables.all().stream().map(stored -> stored.table().getName()).toList());
  }

  @Test
  void everyStoredTableIsLoadedOnce() {
    assertThat(
            InputTables.all().stream()
                .flatMap(table -> table.storage().stream())
                .map(StoredTable::name))
        .containsExactlyInAnyOrderElementsOf(
            StoredTables.all().stream().map(StoredTable::name).toList());
    assertThat(InputTables.all()).extracting(InputTable::code).doesNotHaveDuplicates();
  }

  @Test
  void everyTableHasAKeyAmongItsColumns() {
    assertThat(InputTables.all())
        .allSatisfy(
            table ->
                assertThat(table.columns())
                    .as(table.code())
                    .contains(table.keyColumns().split(", ")));
  }

  @Test
  void theManualNamesEveryTableWithItsColumns() throws IOException {
    List<String> pages = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("../docs"))) {
      for (Path page : files.filter(Files::isRegularFile).toList()) {
        pages.add(Files.readString(page));
      }
    }
    for (InputTable<?> table : InputTables.all()) {
      String manual =
          pages.stream()
              .filter(page -> page.contains("`" + table.code() + "`"))
              .collect(Collectors.joining());
      assertThat(table.columns()).as(table.code()).allMatch(manual::contains);
    }
  }
}
