package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.indexops.intake.LoadSummary;
import org.indexops.ops.Output;
import org.indexops.reports.status.Status;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The February review must be announced by midnight in Zurich on the 12th: 23:00 UTC. */
@Tag("slow")
class DeadlinesTest {
  private static final String REVIEW = "index=WORLD period=2027-02";

  @TempDir Path scratch;
  private LiveFixture fixture;

  @BeforeEach
  void goLive() {
    fixture =
        new LiveFixture(scratch, "2027-02-08T12:00:00Z", Market.files("2027-01-28", "2027-03-31"));
  }

  @AfterEach
  void stop() {
    fixture.close();
  }

  @Test
  void anUnapprovedReviewIsEscalatedAndWaitsToBeMoved() {
    assertThat(alerts(fixture.until("2027-02-11T22:50:00Z"))).containsExactly("reminder");
    assertThat(alerts(fixture.until("2027-02-12T22:50:00Z")))
        .containsExactly("reminder", "at_risk");
    assertThat(alerts(fixture.until("2027-03-02T12:00:00Z")))
        .containsExactly("reminder", "at_risk", "breach");
    Output stuck = fixture.export();
    assertThat(stuck.lines("levels.csv", "date")).contains("2027-03-01");
    assertThat(stuck.table("changes.csv")).isEmpty();

    fixture
        .refuses("bo", "review waive-notice", REVIEW, "Move the review")
        .refuses("bo", "review move", REVIEW + " implement=2027-03-15", "9 business days")
        .accepts("bo", "review move", REVIEW + " implement=2027-03-16")
        .approved("2027-02")
        .until("2027-03-17T12:00:00Z");
    assertThat(changes(fixture)).containsOnly("2027-03-02 2027-03-16");
  }

  @Test
  void alertsNameStepsAsAPersonWould() {
    assertThat(fixture.downUntil("2027-02-12T12:00:00Z").export().lines("alerts.csv", "message"))
        .anyMatch(
            text ->
                text.startsWith(
                    "The announcement of the February 2027 review (WORLD) must be done by 2027-02-12 23:00 UTC."))
        .anyMatch(text -> text.startsWith("The close of 2027-02-08 (WORLD) missed its deadline"))
        .anyMatch(text -> text.contains("announcement of the February 2027 GICS changes (WORLD)"))
        .noneMatch(text -> text.contains("_") || text.contains("/WORLD/"));
  }

  @Test
  void anApprovalInTheLastHourIsInTime() {
    fixture.until("2027-02-12T22:30:00Z").approved("2027-02");
    assertThat(fixture.export().results())
        .containsKey("notices/2027-02-12-WORLD-review-2027-02.txt");
    assertThat(alerts(fixture.until("2027-02-13T12:00:00Z"))).doesNotContain("breach");
  }

  @Test
  void aDeadlineMissedInDowntimeIsABreachThatNeedsAWaiver() {
    fixture.approved("2027-02").downUntil("2027-02-16T12:00:00Z");
    assertThat(fixture.next("review/WORLD/2027-02").state()).isEqualTo(Status.State.LATE);
    assertThat(fixture.export().table("alerts.csv"))
        .filteredOn(alert -> alert.get("kind").equals("breach"))
        .extracting(alert -> alert.get("subject").split(" ", 2)[0])
        .contains(
            "review/WORLD/2027-02",
            "gics/WORLD/2027-02",
            "close/WORLD/2027-02-08",
            "close/WORLD/2027-02-15");
    fixture.accepts("bo", "review waive-notice", REVIEW).until("2027-02-27T12:00:00Z");
    assertThat(changes(fixture)).containsOnly("2027-02-16 2027-02-26");
  }

  @Test
  void aWaiverGivenWhileTheServiceIsDownLeavesTheBreachOnRecord() {
    fixture
        .approved("2027-02")
        .downUntil(
            "2027-02-16T12:00:00Z",
            () ->
                assertThat(
                        fixture.sendWithoutWaiting("bo", "review waive-notice", REVIEW).accepted())
                    .isTrue());

    assertThat(alerts(fixture)).contains("breach");
  }

  @Test
  void movingAnAnnouncedReviewTellsClientsAndRearmsItsTimer() {
    fixture
        .approved("2027-02")
        .until("2027-02-24T12:00:00Z")
        .refuses("bo", "review move", REVIEW + " implement=2027-02-25", "9 business days")
        .agreed("bo", "review move", REVIEW + " implement=2027-03-02")
        .until("2027-03-03T12:00:00Z");
    assertThat(changes(fixture)).containsOnly("2027-02-12 2027-03-02");
    assertThat(fixture.export().text("notices/2027-02-24-WORLD-review-2027-02-moved-2.txt"))
        .contains("Tuesday 2 March 2027");
  }

  @Test
  void aMovedReviewTakesItsOwnMembershipChangesAlong() {
    fixture
        .approved("2027-02")
        .until("2027-02-24T12:00:00Z")
        .agreed("bo", "review move", REVIEW + " implement=2027-03-02")
        .until("2027-02-25T12:00:00Z");
    assertThat(fixture.export().results().keySet()).noneMatch(name -> name.contains("addition"));
  }

  @Test
  void aNewCodeCannotJoinAnAnnouncementThatHasGoneOut() {
    fixture.until("2027-02-11T22:10:00Z");
    assertThatThrownBy(
            () ->
                fixture.load(
                    Map.of(
                        "securities_late.csv",
                        "date,security_id,name,country,currency,gics,shares\n2027-02-11,US1,US1 Power,US,USD,45103010,1000\n")))
        .hasMessageContaining("dated after 2027-02-11");
  }

  @Test
  void theNextReviewWaitsForOneThatWasNeverAnnounced() {

    fixture.load(
        Map.of(
            "prices_april.csv", Market.prices("2027-04-01", "2027-04-30", Market.SECURITIES, 10)));
    assertThat(fixture.until("2027-05-01T12:00:00Z").next("review/WORLD/2027-05").detail())
        .contains("review of 2027-02");
  }

  @Test
  void anOriginalFolderUndoesAFixOnceAndSaysSo() {
    Path first =
        Market.write(
            scratch,
            Map.of(
                "prices_day.csv", Market.prices("2027-04-01", "2027-04-01", List.of("US1"), 100)));
    fixture.operations().load(first, "loader", line -> {});
    Path fix =
        Market.write(
            scratch,
            Map.of(
                "prices_day.csv", Market.prices("2027-04-01", "2027-04-01", List.of("US1"), 10)));
    fixture.operations().load(fix, "loader", line -> {});

    LoadSummary undone = fixture.operations().load(first, "loader", line -> {});
    assertThat(undone.rowsStored()).isEqualTo(1);
    assertThat(undone.warnings()).anyMatch(warning -> warning.contains("prices_day.csv"));

    fixture.operations().load(fix, "loader", line -> {});
    assertThat(fixture.operations().load(first, "loader", line -> {}).rowsStored()).isZero();
  }

  private static List<String> alerts(LiveFixture fixture) {
    return fixture.export().table("alerts.csv").stream()
        .filter(alert -> alert.get("subject").startsWith("review/WORLD/2027-02 announce"))
        .map(alert -> alert.get("kind"))
        .toList();
  }

  private static List<String> changes(LiveFixture fixture) {
    return fixture.export().lines("changes.csv", "announced", "effective");
  }
}
