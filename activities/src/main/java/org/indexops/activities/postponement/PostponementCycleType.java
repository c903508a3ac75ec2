package org.indexops.activities.postponement;

import java.util.List;
import java.util.Map;
import org.indexops.activities.closure.WaitingMarkets;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.step.CycleType;
import org.indexops.activities.step.StepRunner;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.workflows.closure.Postponement;

/** A closed market's part of a review, and the decisions about closures. */
public final class PostponementCycleType implements CycleType {
  @Override
  public CycleKind kind() {
    return CycleKind.POSTPONEMENT;
  }

  @Override
  public Class<Postponement> workflow() {
    return Postponement.class;
  }

  @Override
  public Object activities(StepRunner runner, Announcer announcer) {
    return new PostponementSteps(runner, announcer);
  }

  @Override
  public List<DecisionType<?>> verbs() {
    return List.of(
        DeclareClosure.DECLARE,
        DeclareClosure.REOPEN,
        DeclareClosure.CORRECT,
        DeclareClosure.WITHDRAW,
        ChooseForClosure.VERB);
  }

  @Override
  public void announceAtOnce(FamilyContext context, Announcer announcer) {
    new PostponementNotices(context, announcer).bringUpToDate();
  }

  @Override
  public List<Task> tasks(FamilyView context, Map<Step.Key, Step> done) {
    return new WaitingMarkets(context, done).tasks();
  }
}
