package org.indexops.activities.step;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyStores;
import org.indexops.activities.output.StepResult;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;

/**
 * Gives a step its family and records that it is done: in the store, or in a back-test's memory.
 */
public interface StepTaker {
  StepOutcome take(CycleRef cycle, StepName name, BiFunction<FamilyContext, Step, StepResult> work);

  /** Outside any step. */
  <T> T read(CycleRef cycle, Function<FamilyStores, T> reading);
}
