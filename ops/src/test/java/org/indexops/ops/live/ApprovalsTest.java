package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.indexops.intake.LoadSummary;
import org.indexops.ops.Output;
import org.indexops.ops.engine.Operations;
import org.indexops.reports.status.Status;
import org.indexops.workflows.decision.Outcome;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApprovalsTest {
  private static final String REVIEW = "index=WORLD period=2027-02";

  @TempDir Path scratch;
  private LiveFixture fixture;

  @BeforeEach
  void goLiveAfterTheCutOff() {
    fixture =
        new LiveFixture(scratch, "2027-02-10T12:00:00Z", Market.files("2027-01-28", "2027-03-31"));
  }

  @AfterEach
  void stop() {
    fixture.close();
  }

  @Test
  void anApprovalNeedsASecondPersonAndBindsToOneVersion() {
    fixture
        .refuses("bo", "review approve", REVIEW + " version=1", "a draft")
        .accepts("al", "review submit", REVIEW)
        .refuses("AL", "review approve", REVIEW + " version=1", "someone else")
        .accepts("bo", "review approve", REVIEW + " version=1")
        .accepts("cy", "review amend", REVIEW + " security=USN action=drop");
    assertThat(fixture.next("review/WORLD/2027-02").detail())
        .isEqualTo("Waits for an operator to submit version 2.");

    fixture
        .accepts("cy", "review amend", REVIEW + " security=US1 action=set_fif fif=40%")
        .accepts("cy", "review amend", "index=INFRA period=2027-02 security=US2 action=drop")
        .refuses(
            "cy",
            "review amend",
            "index=INFRA period=2027-02 security=USN action=add",
            "in the parent")
        .accepts("al", "review submit", REVIEW)
        .accepts("bo", "review reject", REVIEW + " version=4")
        .accepts("al", "review submit", REVIEW)
        .downUntil("2027-02-11T12:00:00Z")
        .refuses("bo", "review approve", REVIEW + " version=1", "at version 4")
        .refuses("cy", "review approve", REVIEW + " version=4", "someone else")
        .accepts("bo", "review approve", REVIEW + " version=4")
        .until("2027-02-13T12:00:00Z")
        .refuses("cy", "review amend", REVIEW + " security=NZN action=drop", "final")
        .until("2027-02-27T12:00:00Z");

    Output out = fixture.export();
    assertThat(out.lines("changes.csv", "index_id", "change", "security_id"))
        .containsExactlyInAnyOrder(
            "WORLD add NZN",
            "WORLD add JPN",
            "WORLD fif US1",
            "INFRA add NZN",
            "INFRA add JPN",
            "INFRA fif US1",
            "INFRA delete US2");
    assertThat(
            out.text("audit.jsonl")
                .lines()
                .filter(line -> line.contains("decision.review.approve")))
        .hasSize(2)
        .allMatch(line -> line.contains("\"actor\":\"bo\"") && line.contains("Because of a test"));
    assertThat(fixture.log)
        .anyMatch(
            line ->
                line.workflowId().startsWith("review/WORLD/2027-02@")
                    && line.text().equals("review approve by bo: accepted"));
  }

  @Test
  void aLateRowForTheCutOffVoidsTheApproval() {
    fixture
        .approved("2027-02")
        .load(
            Map.of(
                "prices_more.csv",
                Market.prices("2027-04-01", "2027-04-01", Market.SECURITIES, 10)));
    assertThat(fixture.next("review/WORLD/2027-02").state()).isEqualTo(Status.State.UPCOMING);
    LoadSummary load =
        fixture.load(
            Map.of(
                "securities_late.csv",
                "date,security_id,name,country,currency,gics,shares\n2027-01-29,US1,US1 Power,US,USD,55101010,2000\n"));
    assertThat(load.warnings()).anyMatch(warning -> warning.contains("approval is void"));
    assertThat(fixture.next("review/WORLD/2027-02").state()).isEqualTo(Status.State.WAITING);
  }

  @Test
  void aDecisionNeedsAReasonAndIsMadeOnce() {
    assertThat(
            fixture
                .operations()
                .decide(
                    new Operations.Order(
                        "one", "review submit", LiveFixture.parse(REVIEW), "al", " "))
                .message())
        .contains("needs a reason");
    Operations.Order order =
        new Operations.Order("one", "review submit", LiveFixture.parse(REVIEW), "al", "Checked");
    Outcome first = fixture.operations().decide(order);
    assertThat(first.accepted()).isTrue();
    assertThat(fixture.operations().decide(order)).isEqualTo(first);
    assertThat(
            fixture
                .operations()
                .decide(
                    new Operations.Order(
                        "one",
                        "review reject",
                        LiveFixture.parse(REVIEW + " version=1"),
                        "bo",
                        "No"))
                .message())
        .contains("another decision");
    assertThat(fixture.export().text("audit.jsonl")).containsOnlyOnce("decision.review.");
  }
}
