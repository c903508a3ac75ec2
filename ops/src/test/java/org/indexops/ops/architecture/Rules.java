package org.indexops.ops.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.lang.ArchRule;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;

/** The rules of the architecture, for the modules under one root package. */
record Rules(String root) {
  private static final Map<String, List<String>> MAY_USE =
      Map.of(
          "calendars",
          List.of(),
          "calculation",
          List.of("calendars"),
          "templates",
          List.of(),
          "db",
          List.of("calendars", "calculation"),
          "intake",
          List.of("calendars", "calculation", "db"),
          "workflows",
          List.of("calendars", "calculation"),
          "activities",
          List.of("calendars", "calculation", "templates", "db", "intake", "workflows"),
          "reports",
          List.of(
              "calendars", "calculation", "templates", "db", "intake", "workflows", "activities"),
          "ops",
          List.of(
              "calendars",
              "calculation",
              "templates",
              "db",
              "intake",
              "workflows",
              "activities",
              "reports"));

  /** jOOQ's tables and records refer to each other. */
  private static final String GENERATED = "db.jooq";

  private static final Pattern IMPURE_CALL =
      Pattern.compile(
          String.join(
              "|",
              "java\\.time\\.\\w+\\.(now|systemDefault)",
              "java\\.lang\\.System\\.(?!arraycopy$).*",
              "java\\.lang\\.(Strict)?Math\\.random",
              "java\\.util\\.UUID\\.randomUUID",
              "java\\.util\\.Collections\\.shuffle",
              "org\\.indexops\\.calendars\\.market\\.TradingCalendars\\.amendedBy"));

  private static final Pattern THREADED_CALL =
      Pattern.compile(".*\\.(parallel|parallelStream|wait|notify|notifyAll)");

  static Set<String> modules() {
    return MAY_USE.keySet();
  }

  ArchRule dependsOneWay(String module) {
    String[] banned =
        modules().stream()
            .filter(other -> !other.equals(module) && !MAY_USE.get(module).contains(other))
            .map(this::packages)
            .toArray(String[]::new);
    return noClasses()
        .that()
        .resideInAPackage(packages(module))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(banned);
  }

  ArchRule hasNoPackageCycles(String module) {
    return slices()
        .matching(root + ".(**)")
        .that(
            DescribedPredicate.describe(
                "are in " + module,
                slice ->
                    (slice.getNamePart(1) + ".").startsWith(module + ".")
                        && !slice.getNamePart(1).startsWith(GENERATED)))
        .should()
        .beFreeOfCycles();
  }

  ArchRule calculationIsPure() {
    return pure("calculation", "io.temporal..");
  }

  ArchRule workflowsDoNoIoAndReadNoClock() {
    return pure("workflows", "io.temporal.client..");
  }

  ArchRule workflowsStartNoThreads() {
    return noClasses()
        .that()
        .resideInAPackage(packages("workflows"))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("java.util.concurrent..")
                .or(belongToAnyOf(Thread.class, ThreadLocal.class, java.util.Timer.class)))
        .orShould()
        .accessTargetWhere(named(THREADED_CALL));
  }

  ArchRule namesSayWhatAClassDoes() {
    return noClasses()
        .that()
        .resideInAPackage(root + "..")
        .should()
        .haveNameMatching(
            ".*(Utils?|Helpers?|Manager|Commons?)|.*\\.(utils?|helpers?|commons?)\\..*");
  }

  private ArchRule pure(String module, String alsoBanned) {
    return noClasses()
        .that()
        .resideInAPackage(packages(module))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "java.io..",
                    "java.nio.file..",
                    "java.nio.channels..",
                    "java.net..",
                    "java.sql..",
                    "javax.sql..",
                    "org.jooq..",
                    "java.util.random..",
                    alsoBanned)
                .and(DescribedPredicate.not(belongToAnyOf(java.io.Serializable.class)))
                .or(
                    belongToAnyOf(
                        Clock.class,
                        java.util.Date.class,
                        Random.class,
                        java.util.SplittableRandom.class,
                        java.security.SecureRandom.class,
                        java.util.concurrent.ThreadLocalRandom.class,
                        ProcessBuilder.class,
                        Runtime.class)))
        .orShould()
        .accessTargetWhere(named(IMPURE_CALL));
  }

  private static DescribedPredicate<JavaAccess<?>> named(Pattern pattern) {
    return DescribedPredicate.describe(
        "the target matches " + pattern,
        access ->
            pattern.matcher(access.getTargetOwner().getName() + "." + access.getName()).matches());
  }

  private String packages(String module) {
    return root + "." + module + "..";
  }
}
