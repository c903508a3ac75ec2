package org.indexops.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each folder of src/test/resources/cases through the command line, against its expect.json.
 */
class CasesTest {
  static final Path CASES = Path.of("src/test/resources/cases");

  @TempDir Path out;

  static List<String> cases() throws IOException {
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
    JsonNode expect = new ObjectMapper().readTree(folder.resolve("expect.json").toFile());
    Invocation run = run(folder, expect);

    assertThat(run.exit()).as(run.err()).isEqualTo(expect.path("exit").asInt(0));
    expect.path("stderr").forEach(word -> assertThat(run.err()).contains(word.asText()));
    assertThat(run.err()).doesNotContain("\tat ");
    Map<String, List<Map<String, String>>> tables = new HashMap<>();
    for (JsonNode check : expect.path("rows")) {
      assertThat(tables.computeIfAbsent(check.get("file").asText(), new Output(out)::table))
          .as(check.toString())
          .filteredOn(row -> agrees(row, check.get("where"), 0))
          .hasSize(check.path("count").asInt(1))
          .allMatch(row -> agrees(row, check.path("is"), check.path("within").asDouble(1e-8)));
    }
  }

  private Invocation run(Path folder, JsonNode expect) throws IOException {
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

  private static boolean agrees(Map<String, String> row, JsonNode cells, double within) {
    return cells.properties().stream()
        .allMatch(
            cell -> {
              String got = row.get(cell.getKey());
              double wanted = cell.getValue().asDouble();
              return cell.getValue().isNumber()
                  ? Math.abs(Double.parseDouble(got) - wanted)
                      <= Math.max(1e-10, within * Math.abs(wanted))
                  : cell.getValue().asText().equals(got);
            });
  }
}
