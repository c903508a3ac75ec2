package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Map;
import org.indexops.activities.output.OutputFolder;
import org.indexops.ops.Output;
import org.indexops.reports.audit.ReplicatedResult;
import org.indexops.reports.status.Status;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * EQUAL holds WORLD's members at equal weights, and HOME holds EQUAL's in the US. EQUAL's own
 * review of March 2027 has its cut-off on Monday the 15th, its announcement on the 17th and its
 * implementation on the 19th. It adds USN, NZN and JPN, which have joined WORLD on 12 March.
 */
@Tag("slow")
class OwnReviewsTest {
  private static final String INDEXES =
      """
      indexes:
        - {id: WORLD, methodology: supplied, base_date: 2027-03-11}
        - id: EQUAL
          methodology: rules
          parent: WORLD
          base_date: 2027-03-11
          weight: {by: equal}
          schedule: {months: [%s], implement: third friday, cut_off: 4 days before, announce: 2 days before}
        - {id: HOME, methodology: subset, parent: EQUAL, base_date: 2027-03-11, countries: [US]}
      """;
  private static final String REVIEW = "index=EQUAL period=2027-03";

  @TempDir Path scratch;

  @Test
  void aDerivedIndexIsReviewedApprovedAmendedAndPostponedOnItsOwnSchedule() {
    Map<String, String> files = Market.files("2027-03-11", "2027-03-31");
    files.put("indexes.yaml", INDEXES.formatted("3, 9"));
    files.compute("memberships.csv", (name, rows) -> rows.replace("2027-02-26", "2027-03-12"));
    try (LiveFixture fixture = new LiveFixture(scratch, "2027-03-15T12:00:00Z", files)) {
      fixture.until("2027-03-16T12:00:00Z");
      Status.Item announcement = fixture.next("review/EQUAL/2027-03");
      assertThat(announcement.detail()).contains("submit version 1");
      assertThat(announcement.deadline()).isEqualTo("2027-03-17T23:00:00Z");

      fixture
          .refuses("operator", "review submit", "index=WORLD period=2027-03", "WORLD has no review")
          .refuses("approver", "review move", REVIEW + " implement=2027-03-17", "at least 2")
          .accepts("operator", "review amend", REVIEW + " security=JPN action=drop")
          .accepts("operator", "review submit", "index=HOME period=2027-03")
          .refuses("operator", "review approve", REVIEW + " version=2", "someone else")
          .accepts("approver", "review approve", REVIEW + " version=2");
      assertThat(fixture.operations().review("HOME", YearMonth.of(2027, 3)).lines())
          .map(line -> line.index() + " " + line.security() + " " + line.verdict().code())
          .containsExactly("EQUAL JPN exclude", "EQUAL NZN add", "EQUAL USN add", "HOME USN add");

      assertThatThrownBy(
              () ->
                  fixture.load(
                      Map.of(
                          "review_dates.csv",
                          "index_id,period,implement\nEQUAL,2027-03,2027-03-26\n")))
          .hasMessageContaining("whose cut-off is after that");
      // This row lapses with September's review.
      fixture.load(
          Map.of("review_dates.csv", "index_id,period,implement\nEQUAL,2027-09,2027-09-24\n"));

      // A new schedule cannot take over a review that is under way.
      fixture.load(Map.of("indexes.yaml", INDEXES.formatted("1, 4")));
      fixture
          .refuses(
              "operator", "definition submit", "family=WORLD effective=2027-03-18", "under way")
          .accepts("operator", "definition submit", "family=WORLD effective=2027-03-22")
          .accepts("approver", "definition approve", "family=WORLD version=2")
          .until("2027-03-18T12:00:00Z");
      fixture.load(
          Map.of("events.csv", "event_id,security_id,type,date\nGONE,US2,deletion,2027-03-18\n"));
      fixture
          .accepts("operator", "closure declare", "country=NZ date=2027-03-19")
          .accepts("operator", "closure reopen", "country=NZ date=2027-03-22")
          .until("2027-03-20T12:00:00Z");
      assertThat(fixture.next("postponement/EQUAL/2027-03/NZ").date()).isEqualTo("2027-03-22");
      fixture.until("2027-03-23T12:00:00Z");

      Output out = fixture.export();
      assertThat(out.text("notices/2027-03-17-WORLD-review-2027-03-EQUAL.txt"))
          .contains("19 March 2027", "Target weights", "16.667%")
          .doesNotContain("JPN");
      assertThat(out.text("notices/2027-03-18-WORLD-review-2027-03-EQUAL-amendment-1.txt"))
          .contains("US2");
      assertThat(
              out.lines(
                  "changes.csv",
                  "index_id",
                  "security_id",
                  "change",
                  "cause",
                  "announced",
                  "effective"))
          .contains(
              "EQUAL USN add review 2027-03-17 2027-03-19",
              "HOME USN add review 2027-03-17 2027-03-19",
              "EQUAL NZN add review 2027-03-17 2027-03-22");
      assertThat(out.lines("steps.csv", "index_id", "kind", "period", "step", "status"))
          .contains(
              "HOME review 2027-03 implement done", "EQUAL postponement 2027-03 implement done")
          .noneMatch(line -> line.matches("WORLD (review|postponement).*|EQUAL review 2027-01.*"));
      assertThat(out.lines("constituents.csv", "date", "index_id", "security_id", "weight"))
          .contains(
              "2027-03-19 EQUAL USN 0.25", "2027-03-22 EQUAL NZN 0.2", "2027-03-22 HOME USN 0.5");
      assertThat(fixture.next("review/EQUAL/2027-04").date()).isEqualTo("2027-04-12");

      // At 11 dollars USN lifts EQUAL by a tenth of its quarter.
      fixture.load(Map.of("prices_fix.csv", "date,security_id,close\n2027-03-22,USN,11\n"));
      fixture.accepts("approver", "correction decide", "index=EQUAL number=1 choice=restate");
      assertThat(fixture.export().lines("levels.csv", "date", "index_id", "variant", "level"))
          .contains("2027-03-22 EQUAL price 102.5");
      assertThat(EvidenceTest.replicas(fixture))
          .allMatch(ReplicatedResult::matches)
          .map(ReplicatedResult::subject)
          .contains("review 2027-03 of EQUAL", "review 2027-03 of EQUAL in NZ");
    }
  }

  @Test
  void suppliedWeightsBetweenReviewsAreAnnouncedLikeAnEvent() {
    Map<String, String> files = Market.files("2027-03-11", "2027-03-31");
    files.remove("memberships.csv");
    files.put(
        "weights.csv",
        """
        index_id,date,security_id,weight
        WORLD,2027-03-11,US1,50%
        WORLD,2027-03-11,US2,50%
        WORLD,2027-03-16,US1,70%
        WORLD,2027-03-16,JP1,30%
        """);
    try (LiveFixture fixture = new LiveFixture(scratch, "2027-03-12T12:00:00Z", files)) {
      Output out = fixture.until("2027-03-17T12:00:00Z").export();

      assertThat(
              out.lines(
                  "changes.csv",
                  "index_id",
                  "security_id",
                  "change",
                  "cause",
                  "announced",
                  "effective"))
          .contains(
              "WORLD JP1 add event 2027-03-12 2027-03-16",
              "WORLD US2 delete event 2027-03-12 2027-03-16");
      assertThat(
              out.text(
                  "notices/2027-03-12-WORLD-event-%s-1-expected.txt"
                      .formatted(OutputFolder.safeName("weights-2027-03-16"))))
          .contains("Target weights", "US1 70%; JP1 30%", "JP1 joins");
    }
  }
}
