package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.indexops.ops.Output;
import org.indexops.reports.audit.ReplicatedResult;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** US1 is a quarter of WORLD at 10 dollars, and falls by its dividend of 0.1 on 14 January. */
@Tag("slow")
class MovedDividendTest {
  @TempDir Path scratch;

  @Test
  void aDividendThatClosesSawOnTwoDaysIsReinvestedOnce() throws IOException {
    Map<String, String> files = Market.files("2027-01-05", "2027-01-13");
    files.put(
        "prices_later.csv",
        Market.prices("2027-01-14", "2027-01-20", List.of("US2", "NZ1", "JP1"), 10));
    files.put("prices_us1.csv", Market.prices("2027-01-14", "2027-01-20", List.of("US1"), 9.9));
    files.putAll(dividendOn("2027-01-11"));
    try (LiveFixture fixture = new LiveFixture(scratch, "2027-01-13T12:00:00Z", files)) {
      fixture.load(dividendOn("2027-01-14"));
      fixture
          .until("2027-01-15T12:00:00Z")
          .accepts("approver", "correction decide", "index=WORLD number=1 choice=do_not_restate")
          .restoredAt("2027-01-19T12:00:00Z");
      // Another correction of the same days must not take the dividend back again.
      fixture.load(
          Map.of("prices.csv", Market.prices("2027-01-12", "2027-01-12", List.of("US2"), 10.01)));
      Output out =
          fixture
              .accepts(
                  "approver", "correction decide", "index=WORLD number=2 choice=do_not_restate")
              .until("2027-01-21T12:00:00Z")
              .export();

      assertThat(out.table("levels.csv"))
          .filteredOn(
              row -> row.get("date").equals("2027-01-20") && row.get("variant").equals("gross"))
          .hasSize(2)
          .allSatisfy(
              row ->
                  assertThat(Double.parseDouble(row.get("level")))
                      .isCloseTo(100 * (40.1 / 40) * (39.8 / 39.9), within(1e-8)));
      assertThat(out.text("notices/2027-01-15-WORLD-correction-1.txt"))
          .contains("Correction of dividends", "-0.1");
      assertThat(EvidenceTest.replicas(fixture)).isNotEmpty().allMatch(ReplicatedResult::matches);
    }
  }

  private static Map<String, String> dividendOn(String day) {
    return Map.of(
        "events.csv",
        "event_id,security_id,type,date,amount\nD1,US1,dividend,%s,0.1\n".formatted(day));
  }
}
