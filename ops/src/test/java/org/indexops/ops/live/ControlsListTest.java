package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.registry.DecisionTypes;
import org.indexops.activities.registry.PublicReasons;
import org.indexops.db.input.CorrectedInputs;
import org.indexops.db.input.HeldLoadStore;
import org.indexops.db.input.StoredTable;
import org.indexops.intake.table.InputTable;
import org.indexops.intake.table.InputTables;
import org.junit.jupiter.api.Test;

/** A new table or decision cannot be added without saying what controls it. */
class ControlsListTest {
  @Test
  void everyTableAndDecisionHasARowThatNamesItsControl() {
    Stream.of(
            InputTables.all().stream().map(InputTable::code),
            DecisionTypes.all().stream().map(DecisionType::name),
            Stream.of("indexes.yaml"))
        .flatMap(names -> names)
        .forEach(
            name ->
                assertThat(controlOf(name))
                    .as("the control of %s in docs/controls.md", name)
                    .isPresent());
  }

  @Test
  void theTablesListedAsHeldOrCorrectedAreThoseThatAre() {
    assertThat(tablesUnder("[Held]"))
        .containsExactlyInAnyOrderElementsOf(
            HeldLoadStore.TABLES.stream().map(StoredTable::name).toList());
    assertThat(tablesUnder("[correction]"))
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(
                    Stream.of("prices"), CorrectedInputs.TABLES.stream().map(StoredTable::name))
                .toList());
  }

  @Test
  void aDecisionIsListedUnderItsRole() {
    for (DecisionType<?> verb : DecisionTypes.all()) {
      assertThat(controlOf(verb.name()).orElseThrow())
          .as(verb.name())
          .startsWith(verb.role() == DecisionType.Role.APPROVER ? "An approver" : "An operator");
    }
  }

  @Test
  void aReasonThatIsSaidToBePublicIsPreviewed() {
    for (DecisionType<?> verb : DecisionTypes.all()) {
      assertThat(PublicReasons.where(verb).isPresent())
          .as(verb.name())
          .isEqualTo(verb.description().matches(".*(sees?|sent) the reason.*"));
    }
  }

  private static List<String> tablesUnder(String control) {
    return InputTables.all().stream()
        .map(InputTable::code)
        .filter(table -> controlOf(table).orElseThrow().contains(control))
        .toList();
  }

  private static Optional<String> controlOf(String name) {
    try {
      return Files.readAllLines(Path.of("../docs/controls.md")).stream()
          .map(line -> line.split("\\|", -1))
          .filter(cells -> cells.length == 4 && cells[1].contains("`" + name + "`"))
          .map(cells -> cells[2].strip())
          .findFirst();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
