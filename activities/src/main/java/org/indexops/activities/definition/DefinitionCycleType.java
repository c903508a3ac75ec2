package org.indexops.activities.definition;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.step.CycleType;
import org.indexops.activities.step.StepRunner;
import org.indexops.calculation.schedule.Phase;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.definition.DefinitionStore;
import org.indexops.db.definition.DefinitionVersion;
import org.indexops.workflows.definition.Redefinition;

/** Shows a proposed definition as waiting, and announces it once it is approved. */
public final class DefinitionCycleType implements CycleType {
  @Override
  public CycleKind kind() {
    return CycleKind.DEFINITION;
  }

  @Override
  public Class<Redefinition> workflow() {
    return Redefinition.class;
  }

  @Override
  public Object activities(StepRunner runner, Announcer announcer) {
    return new DefinitionSteps(runner, announcer);
  }

  @Override
  public List<DecisionType<?>> verbs() {
    return ApproveDefinition.VERBS;
  }

  @Override
  public List<Task> tasks(FamilyView context, Map<Step.Key, Step> done) {
    List<Task> tasks = new ArrayList<>();
    DefinitionStore store = context.stores().definitions();
    for (DefinitionVersion version : store.of(context.id())) {
      Step step =
          new Step(
              kind(), String.valueOf(version.number()), null, StepName.ANNOUNCE, context.today());
      if (done.containsKey(step.key())) {
        continue;
      }
      Instant due =
          store
              .announceAt(version)
              .orElse(Objects.requireNonNullElse(version.approvedAt(), context.horizon().now()));
      Task announce =
          new Task(
              due.isAfter(context.horizon().now())
                  ? step.on(context.announcementTime().dayAt(due))
                  : step,
              due,
              Phase.ANY_TIME,
              null,
              null);
      if (version.isApproved()) {
        tasks.add(announce);
      } else {
        DefinitionRecord file = new DefinitionRecord(context.sql(), version);
        file.waitingFor()
            .map(whom -> announce.waitingFor(whom, file.approval().awaited()))
            .ifPresent(tasks::add);
      }
    }
    return tasks;
  }
}
