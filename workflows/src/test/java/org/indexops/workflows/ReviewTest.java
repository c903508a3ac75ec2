package org.indexops.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calendars.cycle.StepName.ANNOUNCE;
import static org.indexops.calendars.cycle.StepName.CUT_OFF;
import static org.indexops.calendars.cycle.StepName.IMPLEMENT;

import io.temporal.failure.ApplicationFailure;
import java.util.List;
import org.indexops.calculation.schedule.Awaited;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.workflows.activity.StepFailure;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.CycleState;
import org.indexops.workflows.cycle.Progress;
import org.indexops.workflows.review.Review;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Cut-off on day 10, announcement on day 20 with its deadline on day 21, implementation on day 34.
 */
@Timeout(60)
class ReviewTest {
  private final StubbedCycle review =
      new StubbedCycle(CycleKind.REVIEW, "2027-02", Review.class)
          .due(CUT_OFF, 10)
          .due(ANNOUNCE, 20, 21, "an approver")
          .due(IMPLEMENT, 34);

  ReviewTest() {
    review.answers.put("ReviewPostponements", List::of);
  }

  @AfterEach
  void stop() {
    review.close();
  }

  @Test
  void eachStepHasItsOwnTimer() {
    review.due(ANNOUNCE, 20, 21, null).start();

    assertThat(review.finished())
        .containsExactly(
            "day 10 ReviewPropose",
            "day 17 reminder",
            "day 20 ReviewAnnounce",
            "day 34 ReviewImplementOpenMarkets");
    assertThat(review.history().getEvents())
        .filteredOn(
            event ->
                event.hasTimerStartedEventAttributes()
                    || event.hasActivityTaskScheduledEventAttributes())
        .extracting(event -> event.getUserMetadata().getSummary().getData().toStringUtf8())
        .contains(
            "\"The cut-off of the February 2027 review, 2027-01-11T00:00:00Z\"",
            "\"The announcement of the February 2027 review\"");
  }

  @Test
  void aLateApprovalIsEscalatedAndThenAnnouncedAtOnce() {
    review.start().until(20);
    assertThat(review.progress())
        .isEqualTo(
            new Progress(
                "review/WORLD/2027-02",
                CycleState.AWAITING_DECISION,
                ANNOUNCE,
                StubbedCycle.day(20),
                "an approver",
                Awaited.APPROVER,
                StubbedCycle.day(21)));

    assertThat(review.due(ANNOUNCE, 20, 21, null).refresh().finished())
        .containsExactly(
            "day 10 ReviewPropose",
            "day 17 reminder",
            "day 20 at_risk",
            "day 20 ReviewAnnounce",
            "day 34 ReviewImplementOpenMarkets");
  }

  @Test
  void aMissedNoticePeriodWaitsForAMove() {
    review.start().until(40).due(ANNOUNCE, 50, 51, null).due(IMPLEMENT, 64).refresh();

    assertThat(review.finished())
        .endsWith(
            "day 20 at_risk",
            "day 21 breach",
            "day 47 reminder",
            "day 50 ReviewAnnounce",
            "day 64 ReviewImplementOpenMarkets");
  }

  @Test
  void orForAWaiver() {
    review.start().until(25).due(ANNOUNCE, 20, 34, null).refresh();

    assertThat(review.finished())
        .endsWith("day 21 breach", "day 25 ReviewAnnounce", "day 34 ReviewImplementOpenMarkets");
  }

  @Test
  void anApprovalThatIsWithdrawnStopsTheAnnouncement() {
    review
        .due(ANNOUNCE, 20, 21, null)
        .start()
        .until(18)
        .due(ANNOUNCE, 20, 21, "an approver")
        .refresh()
        .until(60);

    assertThat(review.log)
        .containsExactly(
            "day 10 ReviewPropose", "day 17 reminder", "day 20 at_risk", "day 21 breach");
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 40})
  void aMovedDateMovesTheTimer(int day) {
    review.due(ANNOUNCE, 20).start().until(25).due(IMPLEMENT, day).refresh();

    assertThat(review.finished())
        .endsWith("day 20 ReviewAnnounce", "day " + day + " ReviewImplementOpenMarkets");
  }

  @Test
  void aClosedMarketGetsAPostponement() {
    review.answers.put(
        "ReviewPostponements",
        () ->
            List.of(new CycleRef(review.cycle.family(), CycleKind.POSTPONEMENT, "2027-02", "FR")));

    assertThat(review.due(ANNOUNCE, 20).start().finished())
        .endsWith(
            "day 34 ReviewImplementOpenMarkets", "day 34 start postponement/WORLD/2027-02/FR");
  }

  @Test
  void aReplacementPassesOverWhatIsDone() {
    assertThat(review.drop(CUT_OFF).drop(ANNOUNCE).start().finished())
        .containsExactly("day 34 ReviewImplementOpenMarkets");
  }

  @Test
  void aFailedStepWaitsToBeRetried() {
    review.answers.put(
        "ReviewPropose",
        () -> {
          throw ApplicationFailure.newNonRetryableFailure("No price", StepFailure.BAD_DATA.name());
        });
    review.due(ANNOUNCE, 20).start().until(12);
    assertThat(review.progress().state()).isEqualTo(CycleState.BLOCKED);

    review.answers.remove("ReviewPropose");
    assertThat(review.stop(null).refresh().finished())
        .startsWith("day 10 halt: No price", "day 12 ReviewPropose");
  }
}
