package org.indexops.ops;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each folder of src/test/resources/cases through the command line, against its expect.json.
 * It takes {@code backtest} where that can tell, being far quicker. {@link BacktestEqualsRunTest}
 * takes those cases through a store.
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

    expectations.assertMet(
        needsNoStore(name)
            ? Invocation.of(
                "backtest", folder, "--until", expect.get("until").asText(), "--out", out)
            : run(folder, expect),
        out);
  }

  static boolean needsNoStore(String name) throws IOException {
    Path folder = CASES.resolve(name);
    JsonNode expect = Expectations.of(folder).json();
    return !expect.has("calendar")
        && !expect.has("first_until")
        && !Files.exists(folder.resolve("private_assets.csv"))
        && BacktestEqualsRunTest.FILES.containsAll(expect.path("rows").findValuesAsText("file"));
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
