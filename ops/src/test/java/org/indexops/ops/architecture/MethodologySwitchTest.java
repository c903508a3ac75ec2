package org.indexops.ops.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.methodology.Methodologies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A new methodology must not need a case in code that serves them all. */
class MethodologySwitchTest {
  /** Where methodologies are declared, and the packages that read their own GICS groups. */
  private static final Pattern MAY_NAME_ONE =
      Pattern.compile(
          ".*/calculation/(index/MethodologyId|policy/InfrastructureGroup|infrastructure/\\w+|sp/\\w+)\\.java");

  /** A methodology's own registration, and the command and page that are also called "rules". */
  private static final Pattern EXCUSED =
      Pattern.compile(
          "public Registration\\(\\) \\{\\s+super\\(MethodologyId\\.\\w+"
              + "|(Page\\.of\\(|Map\\.entry\\(|group\\(root, )\"rules\"");

  private static final Pattern NAMES_ONE =
      Pattern.compile(
          Stream.of(MethodologyId.values())
              .map(id -> "MethodologyId\\.%s\\b|\"(%1$s|%s)\"".formatted(id.name(), id.code()))
              .collect(
                  Collectors.joining(
                      "|", "switch \\([^{]*[mM]ethodology(\\(\\))?\\) \\{|\"(msci|sp)-\"|", "")));

  @Test
  void codeAsksTheMethodologyAndDoesNotNameIt() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : Rules.modules()) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main"))) {
        files.filter(file -> file.toString().matches(".*\\.(java|ftlh?)")).forEach(sources::add);
      }
    }
    List<String> naming = new ArrayList<>();
    for (Path source : sources) {
      if (NAMES_ONE.matcher(EXCUSED.matcher(Files.readString(source)).replaceAll("")).find()) {
        naming.add(source.toString().replace('\\', '/'));
      }
    }
    assertThat(naming).isNotEmpty().allMatch(MAY_NAME_ONE.asMatchPredicate());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kind == MethodologyId.SUBSET",
        "switch (family.root().methodology()) {",
        "code.equals(\"msci-gimi\")",
        "code.startsWith(\"sp-\")"
      })
  void eachWayToNameOneIsSeen(String code) {
    assertThat(code).containsPattern(NAMES_ONE);
  }

  @ParameterizedTest
  @EnumSource(MethodologyId.class)
  void eachIsRegistered(MethodologyId id) {
    assertThat(Methodologies.canRun(id)).isTrue();
  }
}
