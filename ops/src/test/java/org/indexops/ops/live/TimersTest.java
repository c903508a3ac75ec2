package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * A year passes. The instants are worked out by hand: in 2027 New York has summer time from 14
 * March to 7 November, and Zurich from 28 March to 31 October.
 */
@Tag("slow")
class TimersTest {
  @TempDir Path scratch;

  @Test
  @Timeout(value = 25, unit = TimeUnit.MINUTES)
  void everyStepFiresAtItsInstant() {
    try (LiveFixture fixture =
        new LiveFixture(
            scratch, "2027-01-01T12:00:00Z", Market.files("2026-12-31", "2027-12-31"))) {
      for (String period : List.of("2027-02", "2027-05", "2027-08", "2027-11")) {
        fixture.until(period + "-03T12:00:00Z").approved(period);
      }
      fixture.until("2028-01-01T12:00:00Z");

      List<LiveFixture.Logged> closes =
          fixture.log.stream()
              .filter(line -> line.workflowId().startsWith("close/WORLD/2027"))
              .toList();
      assertThat(closes)
          .hasSize(261)
          .allSatisfy(
              line -> {
                String day = line.text().substring(0, 10);
                boolean summer = day.compareTo("2027-03-14") > 0 && day.compareTo("2027-11-07") < 0;
                assertAt(line, day + (summer ? "T22:30:00Z" : "T23:30:00Z"));
              });
      List<LiveFixture.Logged> notices =
          fixture.log.stream()
              .filter(line -> line.text().matches(".*issued notice (gics|review).*"))
              .toList();
      assertThat(notices)
          .hasSize(24 + 4)
          .allSatisfy(
              line -> {
                String day = line.text().substring(0, 10);
                boolean summer = day.compareTo("2027-03-28") > 0 && day.compareTo("2027-10-31") < 0;
                assertAt(line, day + (summer ? "T21:00:00Z" : "T22:00:00Z"));
              });
      Map.of(
              "review 2027-02 proposed",
              "2027-01-29T23:30:00Z",
              "notice review-2027-02",
              "2027-02-12T22:00:00Z",
              "review 2027-02 implemented",
              "2027-02-26T23:30:00Z",
              "notice gics-2027-03-second",
              "2027-03-16T22:00:00Z",
              "GICS 2027-03 implemented",
              "2027-03-31T22:30:00Z",
              "review 2027-05 implemented",
              "2027-05-31T22:30:00Z",
              "notice gics-2027-11-first",
              "2027-11-01T22:00:00Z",
              "review 2027-11 proposed",
              "2027-10-29T22:30:00Z",
              "review 2027-11 implemented",
              "2027-11-30T23:30:00Z")
          .forEach(
              (text, instant) ->
                  assertThat(fixture.log)
                      .filteredOn(line -> line.text().contains(text))
                      .singleElement()
                      .satisfies(line -> assertAt(line, instant)));
      assertThat(fixture.export().lines("alerts.csv", "kind")).containsOnly("reminder");
    }
  }

  /** Temporal's test clock also runs on while an activity works, so allow for that. */
  private static void assertAt(LiveFixture.Logged line, String instant) {
    assertThat(line.at())
        .as(line.text())
        .isBetween(Instant.parse(instant), Instant.parse(instant).plus(Duration.ofMinutes(10)));
  }
}
