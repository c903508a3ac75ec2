package org.indexops.activities.daily;

import java.util.List;
import java.util.Map;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.step.CycleType;
import org.indexops.activities.step.StepRunner;
import org.indexops.calculation.schedule.Phase;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.workflows.daily.ClientFiles;

/** A live day's levels and constituents, once all that takes effect at its close is done. */
public final class ClientFilesCycleType implements CycleType {
  @Override
  public CycleKind kind() {
    return CycleKind.CLIENT_FILES;
  }

  @Override
  public Class<ClientFiles> workflow() {
    return ClientFiles.class;
  }

  @Override
  public Object activities(StepRunner runner, Announcer announcer) {
    return new ClientFilesSteps(runner);
  }

  @Override
  public List<Task> tasks(FamilyView context, Map<Step.Key, Step> done) {
    return LiveDays.next(context, kind(), context.times().close(), done)
        .map(step -> Task.at(context.times().close(), step, Phase.END_OF_DAY))
        .stream()
        .toList();
  }
}
