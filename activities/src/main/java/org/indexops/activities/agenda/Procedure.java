package org.indexops.activities.agenda;

import java.util.List;
import java.util.Map;
import org.indexops.activities.decision.Verb;
import org.indexops.activities.notice.Announcer;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.db.agenda.Step;
import org.indexops.workflows.agenda.Cycle;
import org.indexops.workflows.agenda.CycleWorkflow;

/**
 * One kind of cycle: its tasks, its workflow and activities, and the decisions that people make in
 * it. Each is listed in {@link Procedures}.
 */
public interface Procedure {
  CycleKind kind();

  /** The workflow's interface. */
  Class<? extends CycleWorkflow> workflow();

  Class<? extends Cycle> implementation();

  Object activities(StepRunner runner, Announcer announcer);

  /**
   * A family's steps up to its horizon. Of those not done, each cycle's first by {@link StepName}
   * is its next. This is called before every step, so it must be cheap, and it must change nothing.
   */
  List<Task> tasks(FamilyBooks books, Map<Step.Key, Step> done);

  /** Issues the notices that cannot wait for a step. Called on a live family before every plan. */
  default void announceAtOnce(FamilyBooks books, Announcer announcer) {}

  default List<Verb<?>> verbs() {
    return List.of();
  }

  /**
   * Reacts to a new batch, in the transaction of its load. Returns what to tell whoever loaded it.
   */
  default List<String> afterLoad(FamilyBooks books) {
    return List.of();
  }
}
