package org.indexops.ops.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final Rules RULES = new Rules("org.indexops");
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages(RULES.root());

  @Test
  void modulesDependOneWay() {
    Rules.modules().forEach(module -> RULES.dependsOneWay(module).check(PRODUCT));
  }

  @Test
  void packagesDependOneWay() {
    Rules.modules().stream()
        .filter(module -> !module.equals("calculation"))
        .forEach(module -> RULES.hasNoPackageCycles(module).check(PRODUCT));
  }

  /**
   * Released public classes cannot move, so these cycles stay. A broken one must leave the list.
   */
  @Test
  void calculationGainsNoCycle() throws IOException {
    List<String> frozen =
        Files.readAllLines(Path.of("src/test/resources/calculation-cycles.txt")).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();
    assertThat(PackageCycles.under("org.indexops.calculation", PRODUCT))
        .as("dependencies on a cycle: break a new one, and take a broken one off the list")
        .containsExactlyInAnyOrderElementsOf(frozen);
  }

  @Test
  void calculationIsPure() {
    RULES.calculationIsPure().check(PRODUCT);
  }

  @Test
  void workflowsAreDeterministic() {
    RULES.workflowsDoNoIoAndReadNoClock().check(PRODUCT);
    RULES.workflowsStartNoThreads().check(PRODUCT);
  }

  @Test
  void namesSayWhatAClassDoes() {
    RULES.namesSayWhatAClassDoes().check(PRODUCT);
  }
}
