package org.indexops.intake.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.indexops.calculation.index.Parameter;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Making the schema fails unless each block has exactly its reader's keys. */
class IndexesSchemaTest {
  @TempDir Path folder;

  @Test
  void theManualHoldsTheSchemaOfThisReader() throws IOException {
    assertThat(Files.readString(Path.of("../docs/indexes.schema.json")).lines().toList())
        .withFailMessage("Run: indexops schema > docs/indexes.schema.json")
        .isEqualTo(IndexesSchema.text().lines().toList());
  }

  @Test
  void theReaderTakesEveryWordThatTheSchemaOffers() throws IOException {
    String rules = "methodology: rules, parent: P, ";
    String schedule = rules + "schedule: {%s}";
    Map<String, String> entries =
        Map.ofEntries(
            Map.entry("edition", "methodology: msci-gimi, edition: ?"),
            Map.entry("segment", "methodology: msci-gimi, segment: ?"),
            Map.entry("regions", "methodology: subset, parent: P, regions: ?"),
            Map.entry("status", "methodology: subset, parent: P, status: ?"),
            Map.entry("split_by", "methodology: subset, parent: P, split_by: ?"),
            Map.entry("currencies", "methodology: supplied, currencies: [?]"),
            Map.entry(
                "variant",
                "methodology: overlay, parent: P, currency: USD, decrement: 1%, variant: ?"),
            Map.entry("implement", schedule.formatted("cut_off: first day, implement: ?")),
            Map.entry("cut_off", schedule.formatted("implement: last day, cut_off: ?")),
            Map.entry(
                "if_closed",
                schedule.formatted("implement: last day, cut_off: first day, if_closed: ?")),
            Map.entry("missing", rules + "screens: {field: price, at_least: 1, missing: ?}"),
            Map.entry("rank_by", rules + "select: {count: 1, rank_by: ?}"),
            Map.entry("order", rules + "select: {count: 1, rank_by: price, order: ?}"),
            Map.entry("by", rules + "weight: {by: ?}"),
            Map.entry("tilt", rules + "weight: {tilt: ?}"),
            Map.entry("priced_on", rules + "weight: {priced_on: ?}"));
    JsonNode keys = indexKeys();
    for (Map.Entry<String, String> entry : entries.entrySet()) {
      List<JsonNode> offered =
          (keys.has(entry.getKey()) ? keys.get(entry.getKey()) : keys.findValue(entry.getKey()))
              .findValues("enum");
      assertThat(offered).as(entry.getKey()).isNotEmpty();
      for (JsonNode words : offered) {
        for (JsonNode word : words) {
          assertThat(faults(entry.getValue().replace("?", word.asText()))).isEmpty();
        }
      }
    }
  }

  @Test
  void everyParameterEndsWhereTheReaderSaysItDoes() throws IOException {
    JsonNode parameters = indexKeys().at("/parameters/properties");
    for (Parameter parameter : Parameter.values()) {
      BigDecimal least = parameters.get(parameter.code()).findValue("minimum").decimalValue();
      BigDecimal most = parameters.get(parameter.code()).findValue("maximum").decimalValue();
      assertThat(Stream.of(least.subtract(BigDecimal.ONE), least, most, most.add(BigDecimal.ONE)))
          .as(parameter.code())
          .map(value -> parameter.objection(value).isPresent())
          .containsExactly(true, false, false, true);
    }
  }

  private static JsonNode indexKeys() throws IOException {
    return new ObjectMapper()
        .readTree(IndexesSchema.text())
        .at("/properties/indexes/items/properties");
  }

  private List<Fault> faults(String keys) throws IOException {
    Faults faults = new Faults();
    String file =
        "indexes:\n- {id: P, methodology: supplied, base_date: 2020-12-31}\n- {id: X, base_date: 2020-12-31, "
            + keys
            + "}\n";
    IndexesFile.read(Files.writeString(folder.resolve(IndexesFile.NAME), file), faults);
    return faults.faults();
  }
}
