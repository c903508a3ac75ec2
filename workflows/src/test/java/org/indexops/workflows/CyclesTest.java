package org.indexops.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calendars.cycle.StepName.AMEND;
import static org.indexops.calendars.cycle.StepName.ANNOUNCE;
import static org.indexops.calendars.cycle.StepName.ASSESS;
import static org.indexops.calendars.cycle.StepName.CANCEL;
import static org.indexops.calendars.cycle.StepName.CLOSE;
import static org.indexops.calendars.cycle.StepName.CONCLUDE;
import static org.indexops.calendars.cycle.StepName.CONFIRM;
import static org.indexops.calendars.cycle.StepName.CONSULT;
import static org.indexops.calendars.cycle.StepName.FREEZE;
import static org.indexops.calendars.cycle.StepName.IMPLEMENT;

import java.util.concurrent.atomic.AtomicInteger;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.workflows.close.Close;
import org.indexops.workflows.closure.Postponement;
import org.indexops.workflows.cycle.CycleState;
import org.indexops.workflows.cycle.Progress;
import org.indexops.workflows.cycle.StepOutcome;
import org.indexops.workflows.event.CorporateEventCycle;
import org.indexops.workflows.freeze.FreezeReview;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The timetables of postponements, closes, events and freeze reviews. */
@Timeout(60)
class CyclesTest {
  @Test
  void aPostponementWaitsForItsMarketAndFollowsACorrectedReopening() {
    try (StubbedCycle part =
        new StubbedCycle(CycleKind.POSTPONEMENT, "2027-02", Postponement.class)) {
      part.due(ANNOUNCE, 0).due(CONFIRM, 0, null, "the market to reopen").start().until(30);
      assertThat(part.progress().waitsFor()).isEqualTo("the market to reopen");

      part.due(CONFIRM, 43)
          .due(IMPLEMENT, 45)
          .refresh()
          .until(31)
          .due(CONFIRM, 33)
          .due(IMPLEMENT, 35)
          .refresh();
      assertThat(part.finished())
          .containsExactly(
              "day 0 PostponementAnnounce",
              "day 33 PostponementConfirm",
              "day 35 PostponementImplement");
    }
  }

  @Test
  void aBlockedCloseSaysSoAndMissesItsDeadline() {
    try (StubbedCycle close = new StubbedCycle(CycleKind.CLOSE, "2027-01-11", Close.class)) {
      close.answers.put(
          "CloseCloseDays",
          () -> {
            close.stop("Prices are late");
            return new StepOutcome.Blocked(CycleState.BLOCKED, "Prices are late");
          });
      close.due(CLOSE, 10, 11, null).start().until(12);
      assertThat(close.progress())
          .extracting(Progress::state, Progress::waitsFor)
          .containsExactly(CycleState.BLOCKED, "Prices are late");

      close.answers.clear();
      assertThat(close.stop(null).refresh().finished())
          .endsWith("day 11 breach", "day 12 CloseCloseDays");
    }
  }

  @Test
  void aStepWaitsForALockInItsWorkflow() {
    try (StubbedCycle close = new StubbedCycle(CycleKind.CLOSE, "2027-01-11", Close.class)) {
      AtomicInteger tries = new AtomicInteger();
      close.answers.put(
          "CloseCloseDays",
          () -> {
            if (tries.incrementAndGet() == 3) {
              close.answers.clear();
            }
            return new StepOutcome.Blocked(CycleState.AWAITING_LOCK, "A load has the lock");
          });

      assertThat(close.due(CLOSE, 0).start().finished()).containsExactly("day 0 CloseCloseDays");
      assertThat(close.history().getEvents())
          .filteredOn(event -> event.hasTimerStartedEventAttributes())
          .extracting(
              event -> event.getTimerStartedEventAttributes().getStartToFireTimeout().getSeconds())
          .containsExactly(1L, 3L, 7L);
    }
  }

  @ParameterizedTest
  @CsvSource({"false, day 22 EventImplement", "true, day 21 EventAnnounce"})
  void anEventMayBeAmendedUntilItIsImplementedOrCancelled(boolean cancelled, String last) {
    try (StubbedCycle event = new StubbedCycle(CycleKind.EVENT, "E1", CorporateEventCycle.class)) {
      event.due(ANNOUNCE, 8).due(CONFIRM, 20).due(IMPLEMENT, 22).start().until(21);
      event.due(cancelled ? CANCEL : AMEND, 21);

      assertThat((cancelled ? event.drop(IMPLEMENT) : event).refresh().finished())
          .startsWith("day 8 EventAnnounce", "day 20 EventAnnounce", "day 21 EventAnnounce")
          .hasSize(cancelled ? 3 : 4)
          .endsWith(last);
    }
  }

  @ParameterizedTest
  @CsvSource({
    // consults, freezes, the steps after the evidence
    "false, false, day 9 AnnounceOutcome",
    "true, false, day 9 OpenConsultation; day 50 AnnounceOutcome",
    "true, true, day 9 OpenConsultation; day 50 AnnounceOutcome; day 140 Freeze"
  })
  void aFreezeReviewFollowsTheCommittee(boolean consults, boolean freezes, String steps) {
    try (StubbedCycle review =
        new StubbedCycle(CycleKind.FREEZE_REVIEW, "2027", FreezeReview.class)) {
      review.answers.put("FreezeReviewIsBeforeCommittee", () -> true);
      review.answers.put("FreezeReviewIsFreezeDecided", () -> freezes);
      review.due(ASSESS, 5).due(CONSULT, 5, null, "the committee").start().until(9);
      if (consults) {
        review.due(CONSULT, 9).due(CONCLUDE, 40, null, "the committee").refresh().until(50);
      }
      review.drop(CONSULT).due(CONCLUDE, 0);

      assertThat(
              String.join("; ", (freezes ? review.due(FREEZE, 140) : review).refresh().finished())
                  .replace("FreezeReview", ""))
          .isEqualTo("day 5 AssembleEvidence; " + steps);
    }
  }

  @Test
  void aFreezeReviewThatIsNotForTheCommitteeEndsWithItsEvidence() {
    try (StubbedCycle review =
        new StubbedCycle(CycleKind.FREEZE_REVIEW, "2027", FreezeReview.class)) {
      review.answers.put("FreezeReviewIsBeforeCommittee", () -> false);

      assertThat(review.due(ASSESS, 5).start().finished())
          .containsExactly("day 5 FreezeReviewAssembleEvidence");
    }
  }
}
