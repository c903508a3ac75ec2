package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.indexops.reports.summary.ReviewSuggestions;
import org.indexops.reports.summary.ReviewSummary;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class SuggestionsTest {
  private static final YearMonth FEBRUARY = YearMonth.of(2027, 2);

  @TempDir Path scratch;

  /** In each group the two members cover 85.5%, until the closed company shrinks. */
  private static Map<String, String> files() {
    return Map.of(
        "indexes.yaml",
            "indexes:\n- {id: WORLD, methodology: msci-standard, base_date: 2027-01-27}\n",
        "securities.csv",
            """
        date,security_id,name,country,currency,gics,shares,foreign_room
        2027-01-27,BIG1,Big One,US,USD,55101010,76000e6,
        2027-01-27,SMALL1,Small One,US,USD,55101010,9500e6,
        2027-01-27,CLOSED1,Closed One,US,USD,55101010,14500e6,0
        2027-01-28,CLOSED1,Closed One,US,USD,55101010,1000e6,0
        2027-01-27,BIG2,Big Two,US,USD,20305010,76000e6,
        2027-01-27,SMALL2,Small Two,US,USD,20305010,9500e6,
        2027-01-27,CLOSED2,Closed Two,US,USD,20305010,14500e6,0
        2027-01-28,CLOSED2,Closed Two,US,USD,20305010,1000e6,0
        """,
        "prices.csv",
            Market.prices(
                "2027-01-27",
                "2027-02-15",
                List.of("BIG1", "SMALL1", "CLOSED1", "BIG2", "SMALL2", "CLOSED2"),
                1));
  }

  @Test
  void anOperatorSeesASuggestionAndClientsOnlyWhatWasTaken() {
    LiveFixture fixture = new LiveFixture(scratch, "2027-02-11T12:00:00Z", files());
    try (Site site = new Site(fixture, WebOptions.loopback(0))) {
      String page = "/reviews/WORLD/2027-02";
      ReviewSummary sheet = fixture.operations().review("WORLD", FEBRUARY);
      assertThat(sheet.lines()).isEmpty();
      assertThat(sheet.suggestions())
          .extracting(ReviewSuggestions.Suggestion::security)
          .containsExactly("SMALL2", "SMALL1");
      // 85,500m and 76,000m of 86,500m.
      assertThat(site.loggedIn("operator").get(page).body())
          .contains("98.8% covered, and 87.9% without", "security=SMALL1", "action=drop");
      assertThat(site.loggedIn("viewer").get(page).body()).doesNotContain("SMALL1");

      fixture.accepts(
          "cy", "review amend", "index=WORLD period=2027-02 security=SMALL1 action=drop");
      assertThat(site.bearing("operator").json("/api/v1" + page).get("suggestions"))
          .map(suggestion -> suggestion.get("security").asText())
          .containsExactly("SMALL2");

      fixture
          .accepts("al", "review submit", "index=WORLD period=2027-02")
          .accepts("bo", "review approve", "index=WORLD period=2027-02 version=2")
          .until("2027-02-13T12:00:00Z");
      assertThat(site.loggedIn("operator").get(page).body()).doesNotContain("Suggested");
      assertThat(fixture.export().text("notices/2027-02-12-WORLD-review-2027-02.txt"))
          .contains("SMALL1")
          .doesNotContain("without its smallest member");
    }
  }
}
