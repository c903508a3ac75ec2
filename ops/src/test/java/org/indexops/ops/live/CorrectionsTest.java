package org.indexops.ops.live;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.indexops.ops.Invocation;
import org.indexops.ops.Output;
import org.indexops.reports.audit.ReplicatedResult;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * WORLD holds 1,000 shares each of four securities at 10 dollars, so 40,000 dollars is a level of
 * 100. Monday 4 January 2027 is its base date, and Friday the 8th is closed when each test begins.
 */
@Tag("slow")
class CorrectionsTest {
  static final String FRIDAY_NIGHT = "2027-01-09T01:00:00Z";
  static final String MONDAY_NIGHT = "2027-01-12T01:00:00Z";
  static final String TUESDAY_NIGHT = "2027-01-13T01:00:00Z";
  static final String PRICES = "date,security_id,close\n";
  static final String EVENTS =
      "event_id,security_id,type,date,new_shares,old_shares,amount,status\n";
  static final Map<String, String> LATE_SPLIT =
      Map.of("events.csv", EVENTS + "S,US1,split,2027-01-06,2,1,,confirmed\n");

  @TempDir Path scratch;

  @Test
  void aLargeErrorIsRestatedOnceSomeoneElseDecidesAndClosesGoOnMeanwhile() {
    try (LiveFixture fixture = new LiveFixture(scratch, FRIDAY_NIGHT, halvedOnWednesday())) {
      assertThat(fixture.load(LATE_SPLIT).warnings())
          .anyMatch(note -> note.contains("correction/WORLD/1"));
      // 35,000 dollars were published for 40,000: 12.5 points in 87.5.
      assertThat(fixture.next("correction/WORLD/1").detail()).contains("other than loader");
      assertThat(corrections(fixture, "basis_points", "proposal", "outcome"))
          .containsExactly("1428.571429 restate open");
      fixture
          .until(MONDAY_NIGHT)
          .refuses(
              "Loader", "correction decide", "index=WORLD number=1 choice=restate", "someone else");
      assertThat(levels(fixture)).containsExactly(100.0, 100.0, 87.5, 87.5, 87.5, 87.5);

      fixture
          .downUntil("2027-01-12T09:00:00Z")
          .accepts("approver", "correction decide", "index=INFRA number=1 choice=restate")
          .refuses(
              "approver",
              "correction decide",
              "index=WORLD number=1 choice=do_not_restate",
              "decided already")
          .until(TUESDAY_NIGHT);
      // On Tuesday US1 goes from 5 to 6, on 2,000 shares.
      assertThat(levels(fixture)).containsExactly(100.0, 100.0, 100.0, 100.0, 100.0, 100.0, 105.0);
      Output out = fixture.export();
      assertThat(
              out.lines(
                  "restated_levels.csv",
                  "date",
                  "index_id",
                  "variant",
                  "first_published",
                  "restated"))
          .contains("2027-01-06 WORLD price 87.5 100", "2027-01-11 INFRA net 87.5 100")
          .hasSize(4 * 2 * 3);
      assertThat(
              out.lines("superseded_constituents.csv", "date", "index_id", "security_id", "shares"))
          .contains("2027-01-11 WORLD US1 1000");
      assertThat(out.lines("changes.csv", "index_id", "security_id", "effective", "new_value"))
          .containsExactly("INFRA US1 2027-01-06 2000", "WORLD US1 2027-01-06 2000");
      assertThat(out.text("notices/2027-01-12-WORLD-correction-1.txt"))
          .contains("Restatement", "87.5000", "+1428.57", "2,000");
    }
  }

  @Test
  void aLateSplitThatIsNotRestatedAdjustsTheSharesWithoutAJump() {
    try (LiveFixture fixture = new LiveFixture(scratch, FRIDAY_NIGHT, halvedOnWednesday())) {
      fixture.load(LATE_SPLIT);
      fixture
          .accepts("approver", "correction decide", "index=WORLD number=1 choice=do_not_restate")
          .until(TUESDAY_NIGHT);
      // Tuesday's true return is 2,000 in 40,000.
      assertThat(levels(fixture)).containsExactly(100.0, 100.0, 87.5, 87.5, 87.5, 87.5, 91.875);
      assertThat(fixture.export().text("notices/2027-01-09-WORLD-correction-1.txt"))
          .containsIgnoringWhitespaces("Published levels stand");

      // A load that changes nothing more does not raise that error again, nor undo the adjustment.
      fixture.load(Map.of("prices_other.csv", PRICES + "2027-01-08,USN,11\n"));
      assertThat(corrections(fixture, "outcome")).containsExactly("not_restated", "no_effect");
      // One that does reach a level is measured together with it, from before the split.
      fixture.load(Map.of("prices_nz.csv", PRICES + "2027-01-07,NZ1,14\n"));
      fixture.accepts("approver", "correction decide", "index=WORLD number=3 choice=restate");
      assertThat(levels(fixture)).containsExactly(100.0, 100.0, 100.0, 110.0, 100.0, 100.0, 105.0);
      assertThat(fixture.export().lines("changes.csv", "index_id", "effective", "new_value"))
          .containsExactly("INFRA 2027-01-06 2000", "WORLD 2027-01-06 2000");
      assertThat(EvidenceTest.replicas(fixture)).isNotEmpty().allMatch(ReplicatedResult::matches);
    }
  }

  @Test
  void aWrongPriceThatIsNotRestatedDropsOutAtTheNextClose() {
    Map<String, String> files = Market.files("2027-01-04", "2027-01-12");
    files.computeIfPresent(
        "prices.csv", (name, text) -> text.replace("2027-01-08,US1,10.0", "2027-01-08,US1,10.1"));
    try (LiveFixture fixture = new LiveFixture(scratch, FRIDAY_NIGHT, files)) {
      fixture.load(Map.of("prices_fix.csv", PRICES + "2027-01-08,US1,10\n"));
      assertThat(corrections(fixture, "basis_points", "proposal"))
          .containsExactly("-24.937656 do_not_restate");
      fixture
          .accepts("approver", "correction decide", "index=WORLD number=1 choice=do_not_restate")
          .until(MONDAY_NIGHT);
      assertThat(levels(fixture)).endsWith(100.25, 100.0);
    }
  }

  @Test
  void aSplitAndItsPriceThatComeLateTogetherCountOnce() {
    Map<String, String> files = Market.files("2027-01-04", "2027-01-12");
    files.computeIfPresent(
        "prices.csv", (name, text) -> text.replaceAll("2027-01-(08|11|12),US1,10.0\n", ""));
    try (LiveFixture fixture = new LiveFixture(scratch, FRIDAY_NIGHT, files)) {
      fixture.load(
          Map.of(
              "events.csv",
              EVENTS + "S,US1,split,2027-01-08,2,1,,confirmed\n",
              "prices_late.csv",
              PRICES + "2027-01-08,US1,6\n2027-01-11,US1,6\n"));
      fixture
          .accepts("approver", "correction decide", "index=WORLD number=1 choice=do_not_restate")
          .until(MONDAY_NIGHT);
      assertThat(levels(fixture)).endsWith(100.0, 105.0);
      assertThat(
              fixture
                  .export()
                  .lines("constituents.csv", "date", "index_id", "security_id", "shares"))
          .contains("2027-01-11 WORLD US1 2000");
    }
  }

  @Test
  void aDecisionBindsToWhatWasMeasured() {
    try (LiveFixture fixture = new LiveFixture(scratch, FRIDAY_NIGHT, halvedOnWednesday())) {
      fixture.load(Map.of("prices_a.csv", PRICES + "2027-01-05,NZ1,11\n"));
      fixture
          .operations()
          .load(
              Market.write(scratch, Map.of("prices_b.csv", PRICES + "2027-01-07,JP1,12\n")),
              "second",
              line -> {});
      fixture
          .until(MONDAY_NIGHT)
          .refuses(
              "approver",
              "correction decide",
              "index=WORLD number=1 choice=restate",
              "Look at correction 2")
          .refuses(
              "loader", "correction decide", "index=WORLD number=2 choice=restate", "someone else")
          .accepts("approver", "correction decide", "index=WORLD number=2 choice=restate");
      assertThat(levels(fixture)).containsExactly(100.0, 102.5, 87.5, 92.5, 87.5, 87.5);
      assertThat(corrections(fixture, "outcome")).containsExactly("overtaken", "restated");
    }
  }

  @Test
  void aSmallErrorThatGrowsBeforeItIsDecidedIsMeasuredAgain() {
    Map<String, String> files = Market.files("2027-01-04", "2027-01-12");
    files.computeIfPresent(
        "prices.csv",
        (name, text) ->
            text.replace("2027-01-08,US1,10.0", "2027-01-08,US1,10.1")
                .replace("2027-01-11,US1,10.0", "2027-01-11,US1,12"));
    try (LiveFixture fixture = new LiveFixture(scratch, FRIDAY_NIGHT, files)) {
      fixture.load(Map.of("events.csv", EVENTS + "O,US1,offering,2027-01-06,1000,,,confirmed\n"));
      fixture
          .until(MONDAY_NIGHT)
          .accepts("approver", "correction decide", "index=WORLD number=1 choice=do_not_restate");
      // First 100.4 against 100.25; by Monday 108 against 105.
      assertThat(corrections(fixture, "basis_points", "proposal", "outcome"))
          .containsExactly("14.962594 do_not_restate overtaken", "285.714286 restate open");
    }
  }

  @Test
  void aCorrectionThatMovesNoLevelNeedsNobody() {
    try (LiveFixture fixture =
        new LiveFixture(scratch, FRIDAY_NIGHT, Market.files("2027-01-04", "2027-01-12"))) {
      fixture.load(Map.of("prices_other.csv", PRICES + "2027-01-05,USN,11\n"));
      fixture.load(Map.of("events.csv", EVENTS + "X,NZ1,deletion,2027-01-08,,,,confirmed\n"));
      assertThat(corrections(fixture, "outcome")).containsExactly("no_effect", "holdings_adjusted");
      assertThat(fixture.operations().status().needsAPerson()).isFalse();
      assertThat(fixture.export().lines("changes.csv", "index_id", "security_id", "change", "rule"))
          .containsExactly("INFRA NZ1 delete correction", "WORLD NZ1 delete correction");
    }
  }

  @Test
  void ratesTaxAndCancelledEventsAreCorrectionsAndAnnouncedReviewsStand() {
    Map<String, String> files = Market.files("2027-01-04", "2027-03-02");
    files.put(
        "events.csv",
        EVENTS
            + "D,US1,dividend,2027-01-06,,,0.4,confirmed\nE,JP1,dividend,2027-03-01,,,0.7,confirmed\n");
    files.computeIfPresent(
        "indexes.yaml",
        (name, text) ->
            text.replace(
                "methodology: supplied",
                "methodology: supplied, currencies: [USD, EUR], parameters: {restatement_months: 1}"));
    files.put("fx.csv", "date,currency,per_usd\n2027-01-04,EUR,0.8\n");
    try (LiveFixture fixture = new LiveFixture(scratch, "2027-03-03T01:00:00Z", files)) {
      fixture.load(Map.of("withholding.csv", "country,rate\nUS,0.75\n"));
      // The net level was 101 for 100.25, but since more than a month.
      assertThat(corrections(fixture, "basis_points", "proposal"))
          .containsExactly("-74.257426 do_not_restate");
      fixture.load(
          Map.of(
              "fx_late.csv",
              "date,currency,per_usd\n2027-03-02,EUR,0.88\n",
              "events.csv",
              EVENTS + "E,JP1,dividend,2027-03-01,,,0.7,cancelled\n",
              "securities_late.csv",
              "date,security_id,name,country,currency,gics,shares\n2027-01-20,NZ1,NZ1 Power,NZ,USD,55101010,5000\n"));
      fixture.accepts("approver", "correction decide", "index=WORLD number=2 choice=restate");
      Output out = fixture.export();
      assertThat(out.lines("levels.csv", "date", "index_id", "currency", "variant", "level"))
          .contains(
              "2027-03-02 WORLD USD gross 101",
              "2027-03-02 WORLD USD net 100.25",
              "2027-03-02 WORLD EUR price 110");
      assertThat(out.lines("constituents.csv", "date", "index_id", "security_id", "shares"))
          .contains("2027-03-02 WORLD NZ1 1000", "2027-03-02 WORLD USN 1000");
      assertThat(out.lines("changes.csv", "index_id", "security_id", "change"))
          .containsOnlyOnce("WORLD USN add");
    }
  }

  @Test
  void aBackfillFollowsTheProposalButHoldsAWildPrice() throws IOException {
    Path input = Market.write(scratch, halvedOnWednesday());
    Object[] run = {
      "run",
      input,
      "--until",
      "2027-01-12",
      "--out",
      scratch.resolve("out"),
      "--home",
      scratch.resolve("home")
    };
    Output out = new Output(scratch.resolve("out"));
    assertThat(Invocation.of(run).exit()).isZero();
    Files.writeString(input.resolve("prices_a.csv"), PRICES + "2027-01-05,NZ1,1000\n");
    assertThat(Invocation.of(run).err()).contains("correction/WORLD/1 is held");
    Files.writeString(input.resolve("prices_b.csv"), PRICES + "2027-01-05,NZ1,10\n");
    Files.writeString(input.resolve("events.csv"), requireNonNull(LATE_SPLIT.get("events.csv")));
    assertThat(Invocation.of(run).exit()).isZero();
    assertThat(out.lines("levels.csv", "date", "index_id", "level"))
        .contains("2027-01-12 WORLD 105");
    assertThat(out.lines("corrections.csv", "decided_by", "outcome"))
        .containsExactly("overtaken", "system restated");
    assertThat(out.text("audit.jsonl")).containsPattern("correction.approve.*\"automatic\":true");
    assertThat(
            Invocation.of("correction", "show", "INFRA", "--home", scratch.resolve("home")).out())
        .contains("Correction 2 of WORLD: restated", "+1666.67 bp");
  }

  /** US1 splits two for one on Wednesday, and nobody has loaded the event. */
  static Map<String, String> halvedOnWednesday() {
    Map<String, String> files = Market.files("2027-01-04", "2027-01-12");
    files.computeIfPresent(
        "prices.csv",
        (name, text) ->
            text.replaceAll("(2027-01-(06|07|08|11),US1),10.0", "$1,5")
                .replace("2027-01-12,US1,10.0", "2027-01-12,US1,6"));
    return files;
  }

  private static List<String> corrections(LiveFixture fixture, String... columns) {
    return fixture.export().lines("corrections.csv", columns);
  }

  private static List<Double> levels(LiveFixture fixture) {
    return fixture.export().table("levels.csv").stream()
        .filter(row -> "WORLD".equals(row.get("index_id")) && "price".equals(row.get("variant")))
        .map(row -> Math.rint(Double.parseDouble(requireNonNull(row.get("level"))) * 1e9) / 1e9)
        .toList();
  }
}
