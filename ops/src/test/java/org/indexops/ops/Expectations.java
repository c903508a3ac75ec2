package org.indexops.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A case's expect.json. */
public record Expectations(JsonNode json) {
  public static Expectations of(Path folder) throws IOException {
    return new Expectations(new ObjectMapper().readTree(folder.resolve("expect.json").toFile()));
  }

  public int exit() {
    return json.path("exit").asInt(0);
  }

  public void assertMet(Invocation run, Path out) {
    assertThat(run.exit()).as(run.err()).isEqualTo(exit());
    json.path("stderr").forEach(word -> assertThat(run.err()).contains(word.asText()));
    assertThat(run.err()).doesNotContain("\tat ");
    assertRows(out);
  }

  public void assertRows(Path out) {
    Map<String, List<Map<String, String>>> tables = new HashMap<>();
    for (JsonNode check : json.path("rows")) {
      assertThat(tables.computeIfAbsent(check.get("file").asText(), new Output(out)::table))
          .as(check.toString())
          .filteredOn(row -> agrees(row, check.get("where"), 0))
          .hasSize(check.path("count").asInt(1))
          .allMatch(row -> agrees(row, check.path("is"), check.path("within").asDouble(1e-8)));
    }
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
