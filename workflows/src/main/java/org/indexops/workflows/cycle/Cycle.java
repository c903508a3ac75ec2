package org.indexops.workflows.cycle;

import org.indexops.workflows.decision.Decisions;
import org.indexops.workflows.decision.Instruction;
import org.indexops.workflows.decision.Outcome;

/**
 * The handlers that every cycle's workflow shares.
 *
 * @param <A> the activities that take its steps
 */
public abstract class Cycle<A> extends Decisions implements CycleWorkflow {
  protected final CycleTimetable<A> timetable;

  protected Cycle(CycleRef cycle, Class<A> activities) {
    timetable = new CycleTimetable<>(cycle, activities);
  }

  @Override
  public void refresh() {
    timetable.refresh();
  }

  @Override
  public Progress progress() {
    return timetable.progress();
  }

  @Override
  public Outcome decide(Instruction instruction) {
    Outcome outcome = super.decide(instruction);
    if (outcome.accepted()) {
      timetable.refresh();
    }
    return outcome;
  }
}
