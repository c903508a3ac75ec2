package org.indexops.ops.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.ops.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example in the docs. */
class MsciDatesTest {
  @TempDir Path folder;

  @Test
  void msciAnnouncedTenOfFourteenReviewsThirteenDaysAhead() throws IOException {
    Path example = Path.of("../docs/examples/review_dates.csv");
    Files.copy(example, folder.resolve("review_dates.csv"));
    Files.writeString(
        folder.resolve("indexes.yaml"),
        "indexes:\n  - {id: WORLD, methodology: msci-gimi, edition: 2026, base_date: 2022-12-30}\n");
    Invocation calendar =
        Invocation.of(
            "calendar", folder, "--from", "2023-01-01", "--to", "2026-08-31", "--format", "csv");
    assertThat(calendar.exit()).as(calendar.err()).isZero();
    List<String[]> rows =
        Files.readAllLines(example).stream().skip(1).map(line -> line.split(",", -1)).toList();
    assertThat(rows)
        .hasSize(14)
        .allSatisfy(
            row ->
                assertThat(calendar.out())
                    .contains(row[1] + ",announce," + row[2], row[1] + ",implement," + row[3]))
        .filteredOn(
            row ->
                DayCalendar.BUSINESS_DAYS.daysBetween(
                        LocalDate.parse(row[2]), LocalDate.parse(row[3]))
                    == 13)
        .hasSize(10);
    assertThat(calendar.out()).contains("2026-08,announce,2026-08-12");
  }
}
