package org.indexops.activities.suspension;

import java.util.List;
import java.util.Map;
import org.indexops.activities.closure.SuspendedPart;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.step.CycleType;
import org.indexops.activities.step.StepRunner;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.workflows.suspension.Suspension;

/** A suspended security's part of a review. It needs no decision. */
public final class SuspensionCycleType implements CycleType {
  @Override
  public CycleKind kind() {
    return CycleKind.SUSPENSION;
  }

  @Override
  public Class<Suspension> workflow() {
    return Suspension.class;
  }

  @Override
  public Object activities(StepRunner runner, Announcer announcer) {
    return new SuspensionSteps(runner, announcer);
  }

  @Override
  public void announceAtOnce(FamilyContext context, Announcer announcer) {
    new SuspensionNotices(context, announcer).bringUpToDate();
  }

  @Override
  public List<Task> tasks(FamilyView context, Map<Step.Key, Step> done) {
    return SuspendedPart.open(context, done).stream()
        .flatMap(part -> part.tasks(done).stream())
        .toList();
  }
}
