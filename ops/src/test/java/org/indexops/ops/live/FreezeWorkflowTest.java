package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.indexops.activities.family.FamilyView;
import org.indexops.ops.Output;
import org.indexops.reports.audit.PrivateReplication;
import org.indexops.reports.audit.ReplicatedResult;
import org.indexops.reports.explain.ExplainMonth;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class FreezeWorkflowTest {
  private static final String REVIEW = "index=PRIVATE period=2027";

  @TempDir Path scratch;

  private static void approve(LiveFixture fixture, String quarter) {
    String cycle = "index=PRIVATE period=" + quarter;
    fixture
        .accepts("operator", "private submit", cycle)
        .accepts(
            "approver",
            "private approve",
            cycle + " version=" + fixture.operations().quarter("PRIVATE", quarter).version());
  }

  @Test
  void afterAFreezeLateHistoryMovesOnlyLaterMonths() {
    try (LiveFixture fixture =
        new LiveFixture(scratch, "2027-06-29T12:00:00Z", PrivateMarket.files(3))) {
      fixture
          .refuses("chair", "freeze decline", REVIEW, "no freeze review")
          .until("2027-07-01T12:00:00Z");
      assertThat(fixture.export().lines("freeze_reviews.csv", "year", "coverage"))
          .as("6 x 200 of 4,800")
          .containsExactly("2027 25");

      fixture
          .refuses(
              "chair", "freeze confirm", REVIEW + " effective=2027-08-20", "no public consultation")
          .accepts("chair", "freeze consult", REVIEW + " closes=2027-07-20")
          .accepts("clerk", "freeze respond", REVIEW + " respondent=F1 response=Agreed")
          .refuses(
              "chair", "freeze confirm", REVIEW + " effective=2027-08-20", "in consultation until")
          .downUntil("2027-07-21T12:00:00Z")
          .refuses(
              "clerk",
              "freeze respond",
              REVIEW + " respondent=F2 response=Late",
              "closed its consultation")
          .refuses(
              "chair",
              "freeze confirm",
              REVIEW + " effective=2027-08-20",
              "someone else must confirm")
          .accepts("deputy", "freeze confirm", REVIEW + " effective=2027-08-20")
          .until("2027-08-23T12:00:00Z");

      // Unfrozen, this would take January from 6 on 600 to -4 on 1,000.
      fixture.load(
          Map.of(
              "private_assets_late.csv",
              "asset_id,portfolio_id,sector\nLATE,F9,Airports\n",
              "private_valuations_late.csv",
              PrivateMarket.VALUATIONS
                  + "LATE,2026-12-31,400,,2027-08-23\nLATE,2027-03-31,370,,2027-08-23\nLATE,2027-06-30,382,,2027-08-23\n"));
      approve(fixture, "2027-Q2");
      fixture
          .until("2027-08-31T12:00:00Z")
          .load(
              Map.of(
                  "private_valuations_fix.csv",
                  PrivateMarket.VALUATIONS + "A0,2027-06-30,112,,2027-08-31\n"));
      approve(fixture.downUntil("2027-11-20T12:00:00Z"), "2027-Q3");
      Output out = fixture.until("2027-11-30T12:00:00Z").export();

      Map<String, List<Double>> second = PrivateMarket.global(out, "2027-Q2");
      assertThat(second)
          .containsAllEntriesOf(PrivateMarket.global(out, "2027-Q1"))
          .containsEntry("2027-01", List.of(1.0, 101.0));
      // April: 6 + 4 on 618 + 370.
      assertThat(second.get("2027-04").get(1)).isCloseTo(103 * (1 + 10.0 / 988), within(1e-9));
      assertThat(PrivateMarket.global(out, "2027-Q3")).hasSize(9).containsAllEntriesOf(second);
      assertThat(out.table("private_restatements.csv")).isEmpty();
      FamilyView family =
          fixture.engine().families().holding(fixture.engine().database().reader(), "PRIVATE");
      assertThat(new PrivateReplication(family, LocalDate.MIN, LocalDate.MAX).run())
          .allSatisfy(replica -> assertThat(replica.differences()).isEmpty())
          .extracting(ReplicatedResult::subject)
          .contains("2027-Q1", "2027-Q3, frozen", "review of 2027");
      assertThat(new ExplainMonth(family).of(LocalDate.of(2027, 4, 30), null, null).frozenAs())
          .isEqualTo("2027-Q2");
      assertThat(out.lines("freeze_record.csv", "date", "act", "respondent"))
          .containsExactly("2027-07-01 consult", "2027-07-01 respond F1", "2027-07-21 freeze");
      assertThat(out.results())
          .containsKeys(
              "notices/2027-07-01-PRIVATE-freeze-2027-consultation.txt",
              "notices/2027-07-21-PRIVATE-freeze-2027-announcement.txt",
              "notices/2027-08-20-PRIVATE-freeze-2027-in_effect.txt",
              "notices/2027-08-30-PRIVATE-private-2027-Q2-composition.txt");
      assertThat(fixture.downUntil("2028-07-03T12:00:00Z").export().table("freeze_reviews.csv"))
          .as("a frozen index is not reviewed again")
          .hasSize(1);
    }
  }

  @Test
  void percentilesRankEachFrozenQuarterAsItWasPublished() {
    StringBuilder assets = new StringBuilder("asset_id,portfolio_id,sector\n");
    StringBuilder values = new StringBuilder(PrivateMarket.VALUATIONS);
    for (int i = 0; i < 10; i++) {
      assets.append("A%s,F%s,Airports\n".formatted(i, i));
      for (String row :
          List.of(
              "2026-12-31,100,,",
              "2027-03-31,103,,",
              "2027-06-30,106,,",
              "2027-09-30,109,,",
              "2026-12-31,80,,2027-08-01",
              "2027-06-30,108,,2027-10-01")) {
        values.append("A%s,%s\n".formatted(i, row));
      }
    }
    Map<String, String> files = new HashMap<>(PrivateMarket.files(0));
    files.put("private_assets.csv", assets.toString());
    files.put("private_valuations.csv", values.toString());
    try (LiveFixture fixture = new LiveFixture(scratch, "2027-07-05T12:00:00Z", files)) {
      fixture
          .accepts("chair", "freeze consult", REVIEW + " closes=2027-07-08")
          .downUntil("2027-07-09T12:00:00Z")
          .accepts("deputy", "freeze confirm", REVIEW + " effective=2027-07-20");
      approve(fixture.downUntil("2027-08-31T12:00:00Z"), "2027-Q2");

      assertThat(
              fixture
                  .downUntil("2027-11-20T12:00:00Z")
                  .operations()
                  .quarter("PRIVATE", "2027-Q3")
                  .result()
                  .publication()
                  .performance())
          .filteredOn(row -> row.months() == 9)
          .isNotEmpty()
          .allSatisfy(
              row ->
                  assertThat(row.quartiles().median())
                      .isCloseTo(100 * (1.06 * 109 / 108 - 1), within(1e-9))
                      .isCloseTo(row.totalReturn(), within(1e-9)));
    }
  }

  @Test
  void aBackfillOnlyRecordsEvidenceAndTheCommitteeMayThenStayUnfrozen() {
    try (LiveFixture fixture =
        new LiveFixture(scratch, "2027-07-05T12:00:00Z", PrivateMarket.files(1))) {
      assertThat(fixture.export().lines("freeze_evidence.csv", "quarter", "portfolios"))
          .containsExactly("2026-Q4 3", "2027-Q1 3");
      assertThat(fixture.operations().status().needsAPerson()).isFalse();

      Output out =
          fixture
              .accepts("chair", "freeze decline", REVIEW)
              .refuses("chair", "freeze consult", REVIEW + " closes=2027-08-01", "stays unfrozen")
              .export();

      assertThat(out.lines("freeze_record.csv", "act", "recorded_by", "text"))
          .containsExactly("stay_unfrozen chair Because of a test");
      assertThat(out.text("audit.jsonl")).contains("freeze_review.conclude");
      assertThat(out.results().keySet()).noneMatch(name -> name.contains("freeze-2027"));
    }
  }

  @Test
  void decliningAfterAConsultationIsAnnouncedAndTheNextYearHasItsReview() {
    try (LiveFixture fixture =
        new LiveFixture(scratch, "2027-07-05T12:00:00Z", PrivateMarket.files(1))) {
      Output out =
          fixture
              .accepts("chair", "freeze consult", REVIEW + " closes=2027-07-08")
              .refuses("chair", "freeze decline", REVIEW, "in consultation until")
              .downUntil("2027-07-09T12:00:00Z")
              .accepts("chair", "freeze decline", REVIEW)
              .refuses(
                  "chair", "freeze confirm", REVIEW + " effective=2027-08-20", "stays unfrozen")
              .export();

      assertThat(out.text("notices/2027-07-09-PRIVATE-freeze-2027-withdrawal.txt"))
          .containsPattern("stays\\s+unfrozen");
      assertThat(
              fixture
                  .downUntil("2028-07-03T12:00:00Z")
                  .export()
                  .lines("freeze_reviews.csv", "year"))
          .containsExactly("2027", "2028");
    }
  }
}
