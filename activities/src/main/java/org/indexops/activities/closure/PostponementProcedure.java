package org.indexops.activities.closure;

import java.util.List;
import java.util.Map;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.agenda.Procedure;
import org.indexops.activities.agenda.StepRunner;
import org.indexops.activities.decision.Verb;
import org.indexops.activities.notice.Announcer;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.workflows.closure.Postponement;

/** A closed market's part of a review, and the decisions about closures. */
public final class PostponementProcedure implements Procedure {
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
  public List<Verb<?>> verbs() {
    return List.of(
        DeclareClosure.DECLARE,
        DeclareClosure.REOPEN,
        DeclareClosure.CORRECT,
        DeclareClosure.WITHDRAW,
        ChooseForClosure.VERB);
  }

  @Override
  public void announceAtOnce(FamilyBooks books, Announcer announcer) {
    new PostponementNotices(books, announcer).bringUpToDate();
  }

  @Override
  public List<Task> tasks(FamilyBooks books, Map<Step.Key, Step> done) {
    return new WaitingMarkets(books, done)
        .recorded().stream().flatMap(part -> part.tasks(done).stream()).toList();
  }
}
