package org.indexops.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calendars.cycle.StepName.ANNOUNCE;
import static org.indexops.calendars.cycle.StepName.CANCEL;
import static org.indexops.calendars.cycle.StepName.CONFIRM;
import static org.indexops.calendars.cycle.StepName.IMPLEMENT;

import org.indexops.calendars.cycle.CycleKind;
import org.indexops.workflows.cycle.CycleState;
import org.indexops.workflows.cycle.Progress;
import org.indexops.workflows.suspension.Suspension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SuspensionTest {
  @Test
  void changesAreCancelledAfterTwoMonths() {
    try (StubbedCycle part = suspended()) {
      assertThat(part.progress())
          .extracting(Progress::state, Progress::step)
          .containsExactly(CycleState.SCHEDULED, CANCEL);
      assertThat(part.finished())
          .containsExactly("day 0 SuspensionAnnounce", "day 62 SuspensionCancel");
    }
  }

  @Test
  void aResumptionEndsThatTimerAndASecondSuspensionMovesTheDay() {
    try (StubbedCycle part = suspended()) {
      part.drop(CANCEL).due(CONFIRM, 12).due(IMPLEMENT, 14).refresh().until(13);
      part.drop(IMPLEMENT).due(CANCEL, 62).refresh().until(30);
      part.drop(CANCEL).due(IMPLEMENT, 33).refresh();
      assertThat(part.finished())
          .containsExactly(
              "day 0 SuspensionAnnounce", "day 12 SuspensionConfirm", "day 33 SuspensionImplement");
    }
  }

  private static StubbedCycle suspended() {
    return new StubbedCycle(CycleKind.SUSPENSION, "2027-02/US1", Suspension.class)
        .due(ANNOUNCE, 0)
        .due(CANCEL, 62)
        .start()
        .until(10);
  }
}
