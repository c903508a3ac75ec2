package org.indexops.ops;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.indexops.ops.cli.ExitCodes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each case that is one run gives the same through a store and its workflows as without. */
@Tag("slow")
class BacktestEqualsRunTest {
  static final List<String> FILES =
      List.of("levels.csv", "constituents.csv", "changes.csv", "decisions.csv", "warnings.csv");

  @TempDir Path out;
  @TempDir Path scratch;

  static List<String> cases() throws IOException {
    List<String> runs = new ArrayList<>();
    for (String name : CasesTest.cases()) {
      JsonNode expect = Expectations.of(CasesTest.CASES.resolve(name)).json();
      if (!expect.has("calendar") && !expect.has("first_until")) {
        runs.add(name);
      }
    }
    return runs;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agree(String name) throws IOException {
    Path folder = CasesTest.CASES.resolve(name);
    Expectations expectations = Expectations.of(folder);
    String until = expectations.json().get("until").asText();

    Invocation run = Invocation.of("run", folder, "--until", until, "--out", out);

    expectations.assertMet(run, out);
    assertBacktestAgrees(folder, until, run);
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
    for (String file : FILES) {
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
}
