package org.indexops.ops.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.indexops.ops.Invocation;
import org.junit.jupiter.api.Test;

class ReviewCalendarCaseTest {
  private static final Path CASE = Path.of("src/test/resources/cases/review-calendar");

  @Test
  void everyExpectedDateHolds() throws IOException {
    JsonNode expect = new ObjectMapper().readTree(CASE.resolve("expect.json").toFile());
    Invocation run =
        Invocation.of(
            "calendar",
            CASE,
            "--from",
            expect.at("/calendar/0").asText(),
            "--to",
            expect.at("/calendar/1").asText(),
            "--format",
            "csv");
    List<NamedCsvRecord> rows;
    try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(run.out())) {
      rows = csv.stream().toList();
    }

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(expect.get("rows"))
        .isNotEmpty()
        .allSatisfy(
            check ->
                assertThat(rows)
                    .as(check.toString())
                    .filteredOn(row -> matches(row, check.get("where")))
                    .hasSize(check.path("count").asInt(1))
                    .allMatch(row -> matches(row, check.path("is"))));
  }

  private static boolean matches(NamedCsvRecord row, JsonNode cells) {
    return cells.properties().stream()
        .allMatch(cell -> row.getField(cell.getKey()).equals(cell.getValue().asText()));
  }
}
