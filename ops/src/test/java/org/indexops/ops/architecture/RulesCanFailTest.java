package org.indexops.ops.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import org.junit.jupiter.api.Test;

class RulesCanFailTest {
  private static final Rules RULES = new Rules("org.indexops.ops.architecture.bad");

  @Test
  void dependencyTheWrongWay() {
    assertThat(violations(RULES.dependsOneWay("calculation"))).contains("ErraticWorkflow");
    assertThat(violations(RULES.dependsOneWay("workflows"))).isEmpty();
  }

  @Test
  void packageCycle() {
    assertThat(violations(RULES.hasNoPackageCycles("reports")))
        .contains("Cycle detected", "Hen", "Egg");
    assertThat(violations(RULES.hasNoPackageCycles("workflows"))).isEmpty();
    assertThat(
            PackageCycles.under(RULES.root(), new ClassFileImporter().importPackages(RULES.root())))
        .containsExactly("reports -> reports.nest", "reports.nest -> reports");
  }

  @Test
  void impureCalculation() {
    assertThat(violations(RULES.calculationIsPure()))
        .contains(
            "Files.exists", "LocalDate.now", "Connection.commit", "Workflow.currentTimeMillis");
  }

  @Test
  void erraticWorkflow() {
    assertThat(violations(RULES.workflowsDoNoIoAndReadNoClock()))
        .contains(
            "System.nanoTime", "Math.random", "UUID.randomUUID", "Random.nextInt", "Files.exists")
        .doesNotContain("Workflow.currentTimeMillis");
    assertThat(violations(RULES.workflowsStartNoThreads()))
        .contains("Thread.sleep", "CompletableFuture.runAsync", "parallelStream");
  }

  @Test
  void vagueName() {
    assertThat(violations(RULES.namesSayWhatAClassDoes()))
        .contains("ImpureHelper")
        .doesNotContain("ErraticWorkflow");
  }

  private static String violations(ArchRule rule) {
    return String.join(
        "\n",
        rule.evaluate(new ClassFileImporter().importPackages(RULES.root()))
            .getFailureReport()
            .getDetails());
  }
}
