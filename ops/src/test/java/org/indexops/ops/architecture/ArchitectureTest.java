package org.indexops.ops.architecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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
