package org.indexops.ops;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.ops.cli.ExitCodes;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each folder of src/test/resources/cases through the command line, against its expect.json.
 */
public class CasesTest {
  public static final Path CASES = Path.of("src/test/resources/cases");

  @TempDir Path out;
  @TempDir Path scratch;

  public static List<String> cases() throws IOException {
    try (Stream<Path> folders = Files.list(CASES)) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("expect.json")))
          .map(folder -> folder.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void holds(String name) throws IOException {
    Path folder = CASES.resolve(name);
    Expectations expectations = Expectations.of(folder);
    JsonNode expect = expectations.json();
    Invocation run = run(folder, expect);

    assertThat(run.exit()).as(run.err()).isEqualTo(expectations.exit());
    expect.path("stderr").forEach(word -> assertThat(run.err()).contains(word.asText()));
    assertThat(run.err()).doesNotContain("\tat ");
    expectations.assertRows(out);
    if (!expect.has("calendar") && !expect.has("first_until")) {
      assertBacktestAgrees(folder, expect.get("until").asText(), run);
    }
  }

  private void assertBacktestAgrees(Path folder, String until, Invocation run) {
    Path simulated = scratch.resolve("backtest");
    Invocation backtest = Invocation.of("backtest", folder, "--until", until, "--out", simulated);
    if (run.err().contains(" publication")) {
      assertThat(backtest.err()).contains("private index has no daily levels");
      return;
    }
    assertThat(backtest.exit()).as(backtest.err()).isEqualTo(run.exit());
    assertThat(messages(backtest)).isEqualTo(messages(run));
    if (run.exit() == ExitCodes.BAD_INPUT) {
      assertThat(simulated).doesNotExist();
      return;
    }
    for (String file :
        List.of("levels.csv", "constituents.csv", "changes.csv", "decisions.csv", "warnings.csv")) {
      assertThat(simulated.resolve(file))
          .as(file)
          .hasSameTextualContentAs(out.resolve(file), StandardCharsets.UTF_8);
    }
  }

  /** Faults, warnings and stops, without the lines about the store or the progress of steps. */
  private static List<String> messages(Invocation invocation) {
    return invocation
        .err()
        .lines()
        .filter(
            line -> !line.matches("(Stor|Wrote |Report: |\\d{4}-\\d\\d-\\d\\d |The close of ).*"))
        .sorted()
        .toList();
  }

  private Invocation run(Path folder, JsonNode expect) throws IOException {
    if (expect.has("first_until")) {
      Path home = scratch.resolve("home");
      Invocation first =
          Invocation.of(
              "run",
              folder.resolve("first"),
              "--until",
              expect.get("first_until").asText(),
              "--out",
              out,
              "--home",
              home);
      assertThat(first.exit()).as(first.err()).isZero();
      return Invocation.of(
          "run", folder, "--until", expect.get("until").asText(), "--out", out, "--home", home);
    }
    if (!expect.has("calendar")) {
      return Invocation.of("run", folder, "--until", expect.get("until").asText(), "--out", out);
    }
    Invocation run =
        Invocation.of(
            "calendar",
            folder,
            "--from",
            expect.at("/calendar/0").asText(),
            "--to",
            expect.at("/calendar/1").asText(),
            "--format",
            "csv");
    Files.writeString(out.resolve("steps.csv"), run.out());
    return run;
  }
}
