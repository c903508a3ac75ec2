package org.indexops.workflows.agenda;

import io.temporal.activity.ActivityInterface;
import java.time.Duration;

/** What the agenda and the owners of steps ask of the store. */
@ActivityInterface(namePrefix = "Agenda")
public interface AgendaActivities {
  /**
   * Tells the owner of the step that is due, if one is, and starts the owner if it is not running.
   *
   * @return how long to wait before asking again, unless woken
   */
  Duration dispatch(FamilyRef family);

  /** Records that a step cannot be done. The family waits for a person. */
  void halt(CycleRef cycle, StepFailure failure, String message);
}
