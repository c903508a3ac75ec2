package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.indexops.ops.Output;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** TOP2 holds the first two of WORLD's four equal members, and February's review is proposed. */
@Tag("slow")
class RulesPagesTest {
  @TempDir Path scratch;

  /** MONTHLY's reviews of February and March are both cut off before the first is announced. */
  @Test
  void anIndexsOwnReviewsAreShownAndAnnouncedInOrder() {
    Map<String, String> files = Market.files("2027-01-04", "2027-03-01");
    files.put(
        "indexes.yaml",
        """
      indexes:
        - {id: WORLD, methodology: supplied, base_date: 2027-01-04}
        - id: MONTHLY
          methodology: rules
          parent: WORLD
          base_date: 2027-01-04
          schedule: {months: [2, 3], implement: first friday, cut_off: first day of previous month, announce: 2 days before}
          weight: {by: equal, priced_on: cut_off}
      """);
    files.put(
        "memberships.csv",
        "index_id,security_id,added,deleted\nWORLD,US1,2027-01-04,\nWORLD,US2,2027-01-04,2027-02-26\n");
    files.put("review_dates.csv", "index_id,period,cut_off\nMONTHLY,2027-02,2027-01-29\n");
    LiveFixture fixture = new LiveFixture(scratch, "2027-02-02T12:00:00Z", files);
    try (Site site = new Site(fixture, WebOptions.loopback(0))) {
      assertThat(fixture.next("review/MONTHLY/2027-03").detail())
          .contains(
              "the announcement of the review of 2027-02, which waits for", "submit version 1")
          .doesNotContain("move");
      assertThat(site.loggedIn("operator").get("/reviews/MONTHLY/2027-02").body())
          .contains("Waits for an operator to submit version 1", ">drifting<");
      assertThat(
              site.bearing("operator")
                  .json("/api/v1/reviews/MONTHLY/2027-02/decisions")
                  .get("items"))
          .hasSize(2);

      fixture
          .accepts("operator", "review submit", "index=MONTHLY period=2027-02")
          .accepts("approver", "review approve", "index=MONTHLY period=2027-02 version=1")
          .approved("2027-02")
          .until("2027-02-13T12:00:00Z");
      Output out = fixture.export();
      assertThat(out.text("notices/2027-02-03-WORLD-review-2027-02-MONTHLY.txt"))
          .containsIgnoringWhitespaces(
              "The target weights held at the close of Friday 29 January 2027",
              "will move with prices");
      assertThat(out.text("notices/2027-02-12-WORLD-review-2027-02.txt"))
          .containsIgnoringWhitespaces("It makes the changes below to follow its parent");
    }
  }

  @Test
  void aCandidatesScreensRankAndWeightsAreShown() {
    Map<String, String> files = Market.files("2027-01-28", "2027-02-01");
    files.merge(
        "indexes.yaml",
        """
          - id: TOP2
            methodology: rules
            parent: WORLD
            base_date: 2027-01-28
            screens: [{field: price, at_least: 5}, {field: momentum, at_least: 0, missing: keep}]
            select: {rank_by: float_cap, count: 2}
            weight: {cap: 60%}
        """,
        String::concat);
    try (Site site =
        new Site(new LiveFixture(scratch, "2027-02-01T12:00:00Z", files), WebOptions.loopback(0))) {
      Site.Visitor operator = site.loggedIn("operator");

      assertThat(operator.get("/explain/TOP2/securities/NZ1").body())
          .contains(
              "10 passes: at least 5",
              "Missing passes",
              "2 by float_cap",
              "With cap 60%",
              "50.0000%");
      assertThat(operator.get("/reviews/WORLD/2027-02?tab=candidates&q=TOP2").body())
          .contains("price is 10 (at least 5): passes", "uncapped: 50%; cap 60%: 50%");
    }
  }
}
