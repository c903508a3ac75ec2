package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.security.SecurityId;
import org.indexops.ops.Output;
import org.indexops.reports.audit.ReplicatedResult;
import org.indexops.reports.audit.ReviewReplication;
import org.indexops.reports.explain.ExplainMembership;
import org.indexops.reports.explain.MembershipExplanation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * CAPPED holds WORLD's four members at 25% each. JP1 fails its screen at the February 2027 review,
 * which leaves three.
 */
@Tag("slow")
class RulesReviewsTest {
  private static final String INDEXES =
      """
      indexes:
        - {id: WORLD, methodology: supplied, base_date: 2027-01-04}
        - id: CAPPED
          methodology: rules
          parent: WORLD
          base_date: 2027-01-04
          screens: [{field: score, at_least: 5}]
          weight: {cap: %s}
      """;
  private static final String REVIEW = "index=CAPPED period=2027-02";
  private static final String UNMET = "under cap 25%, its 3 companies can weigh only 75% in all";

  @TempDir Path scratch;

  @Test
  void anAmendmentClearsUnmetLimitsAndTheWorkingsSurviveARestatement() {
    try (LiveFixture fixture = afterTheCutOff()) {
      fixture
          .refuses("operator", "review submit", REVIEW, UNMET)
          .accepts("amender", "review amend", REVIEW + " security=USN action=add")
          .approved("2027-02")
          .downUntil("2027-02-12T22:30:00Z")
          .downUntil("2027-03-02T01:00:00Z");
      fixture.load(Map.of("prices_fix.csv", CorrectionsTest.PRICES + "2027-02-26,NZ1,12\n"));
      fixture.accepts("approver", "correction decide", "index=WORLD number=1 choice=restate");

      // NZ1 is 12 of 42 before the cap.
      assertThat(
              fixture
                  .export()
                  .lines(
                      "decisions.csv",
                      "index_id",
                      "period",
                      "security_id",
                      "verdict",
                      "screens",
                      "weights"))
          .contains(
              "CAPPED base JP1 add score is 7 (at least 5): passes uncapped: 25%; cap 25%: 25%",
              "CAPPED 2027-02 NZ1 keep score is 7 (at least 5): passes uncapped: 28.57142857%; cap 25%: 25%",
              "CAPPED 2027-02 USN add score is missing (at least 5): fails uncapped: 23.80952381%; cap 25%: 25%");
      FamilyView context =
          fixture
              .engine()
              .families()
              .open(fixture.engine().database().reader(), new IndexId("WORLD"));
      MembershipExplanation.Reviewed review =
          new ExplainMembership(context, new SecurityId("USN"), LocalDate.of(2027, 3, 1))
              .in(new IndexId("CAPPED"))
              .review();
      assertThat(review.ruling().weightedOn()).isEqualTo("2027-02-26");
      assertThat(review.withoutOverrides().verdict()).isEqualTo(Decision.Verdict.EXCLUDE);
      assertThat(
              ReviewReplication.between(
                  context, LocalDate.of(2027, 1, 4), LocalDate.of(2027, 3, 1)))
          .hasSize(2)
          .allMatch(ReplicatedResult::matches);
    }
  }

  @Test
  void aRedefinitionClearsThemToo() {
    try (LiveFixture fixture = afterTheCutOff()) {
      fixture.load(Map.of("indexes.yaml", INDEXES.formatted("40%")));
      Output out =
          fixture
              .accepts("operator", "definition submit", "family=WORLD effective=2027-02-26")
              .accepts("approver", "definition approve", "family=WORLD version=2")
              .approved("2027-02")
              .downUntil("2027-02-12T22:30:00Z")
              .downUntil("2027-02-27T01:00:00Z")
              .export();

      assertThat(out.lines("alerts.csv", "message")).anyMatch(message -> message.contains(UNMET));
      assertThat(out.lines("decisions.csv", "index_id", "period", "security_id", "weights"))
          .contains("CAPPED 2027-02 US1 uncapped: 33.33333333%; cap 40%: 33.33333333%");
    }
  }

  private LiveFixture afterTheCutOff() {
    Map<String, String> files = Market.files("2027-01-04", "2027-03-02");
    files.put("indexes.yaml", INDEXES.formatted("25%"));
    files.put(
        "attributes.csv",
        """
        date,security_id,score
        2027-01-04,US1,7
        2027-01-04,US2,7
        2027-01-04,NZ1,7
        2027-01-04,JP1,7
        2027-01-20,JP1,2
        """);
    return new LiveFixture(scratch, "2027-02-10T01:00:00Z", files);
  }
}
