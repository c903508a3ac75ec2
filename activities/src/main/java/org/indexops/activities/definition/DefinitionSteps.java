package org.indexops.activities.definition;

import static java.util.Objects.requireNonNull;

import org.indexops.activities.notice.Announcer;
import org.indexops.activities.notice.Labels;
import org.indexops.activities.step.StepRunner;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.definition.DefinitionVersion;
import org.indexops.templates.DefinitionNotice;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;
import org.indexops.workflows.definition.DefinitionActivities;

/** Tells clients what changes, and from when. */
public record DefinitionSteps(StepRunner runner, Announcer announcer)
    implements DefinitionActivities {
  @Override
  public StepOutcome announce(CycleRef cycle) {
    return runner.take(
        cycle,
        StepName.ANNOUNCE,
        (context, step) -> {
          DefinitionVersion version =
              context.stores().definitions().of(context.id()).stream()
                  .filter(found -> found.number() == Integer.parseInt(step.period()))
                  .findFirst()
                  .orElseThrow();
          return announcer.issue(
              context,
              "definition-" + version.number(),
              step.date(),
              new DefinitionNotice(
                  new Labels(context.facts(), step.date()).family(),
                  version.number(),
                  step.date(),
                  requireNonNull(version.effective()),
                  version.changes()));
        });
  }
}
