package org.indexops.activities.agenda;

import io.temporal.client.WorkflowClient;
import io.temporal.client.WorkflowOptions;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.indexops.activities.notice.Announcer;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.CalendarException;
import org.indexops.db.Database;
import org.indexops.db.agenda.Step;
import org.indexops.db.agenda.StepStore;
import org.indexops.db.agenda.Stop;
import org.indexops.db.agenda.StopStore;
import org.indexops.workflows.agenda.AgendaActivities;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.CycleWorkflow;
import org.indexops.workflows.agenda.FamilyRef;
import org.indexops.workflows.agenda.StepFailure;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Hands each due step to the workflow that owns it. Owners are top-level, so they outlive the
 * agenda's runs.
 */
public record Dispatcher(
    Database database, Families families, Announcer announcer, WorkflowClient client)
    implements AgendaActivities {
  /** While a step is out, asking again this often replaces an owner that was lost. */
  private static final Duration RECHECK = Duration.ofMinutes(1);

  private static final Duration LONGEST_NAP = Duration.ofDays(1);
  private static final Duration SHORTEST_NAP = Duration.ofMillis(10);

  private record Turn(@Nullable CycleRef cycle, @Nullable StepName step, Duration nap) {
    static Turn idle(Duration nap) {
      return new Turn(null, null, nap);
    }
  }

  @Override
  public Duration dispatch(FamilyRef family) {
    Turn turn = database.transaction(sql -> turn(open(sql, family), family.taskQueue()));
    CycleRef cycle = turn.cycle();
    if (cycle != null) {
      WorkflowOptions options =
          WorkflowOptions.newBuilder()
              .setWorkflowId(cycle.workflowId())
              .setTaskQueue(family.taskQueue())
              .build();
      client
          .newUntypedWorkflowStub(Procedures.of(cycle.kind()).workflow().getSimpleName(), options)
          .signalWithStart(CycleWorkflow.DUE, new Object[] {turn.step()}, new Object[] {cycle});
    }
    return turn.nap();
  }

  @Override
  public void halt(CycleRef cycle, StepFailure failure, String message) {
    Stop.Kind kind = failure == StepFailure.BAD_DATA ? Stop.Kind.BAD_DATA : Stop.Kind.FAULT;
    database.write(
        sql -> {
          FamilyBooks books = open(sql, cycle.family());
          StepRunner.stop(
              books, new Stop(books.id(), cycle.label(), kind, cycle.label() + ": " + message));
        });
  }

  private FamilyBooks open(DSLContext sql, FamilyRef family) {
    IndexId root = new IndexId(family.root());
    new StepStore(sql).lock(root);
    return families.open(sql, root);
  }

  private Turn turn(FamilyBooks books, String taskQueue) {
    try {
      if (books.horizon().liveFrom().isPresent()) {
        Procedures.ALL.forEach(procedure -> procedure.announceAtOnce(books, announcer));
      }
      Plan plan = new Planner(books).plan();
      Deadlines deadlines = new Deadlines(books, plan);
      deadlines.raiseAlerts();
      if (plan.next().isPresent()) {
        Step step = plan.next().get().step();
        return new Turn(books.cycle(step, taskQueue), step.name(), RECHECK);
      }
      if (books.horizon().liveFrom().isPresent()) {
        Duration nap =
            deadlines
                .nextMoment()
                .map(moment -> Duration.between(books.horizon().now(), moment))
                .orElse(LONGEST_NAP);
        return Turn.idle(
            Collections.max(List.of(SHORTEST_NAP, Collections.min(List.of(nap, LONGEST_NAP)))));
      }
      if (plan.stops().isEmpty()) {
        new StopStore(books.sql())
            .add(
                new Stop(
                    books.id(),
                    Stop.WHOLE_FAMILY,
                    Stop.Kind.REACHED,
                    "Done up to " + books.horizon().until()));
      }
    } catch (BadDataException | CalendarException e) {
      StepRunner.stop(
          books,
          new Stop(
              books.id(), Stop.WHOLE_FAMILY, Stop.Kind.BAD_DATA, String.valueOf(e.getMessage())));
    } catch (RuntimeException e) {
      if (Attempts.isOutage(e)) {
        throw e;
      }
      StepRunner.stop(
          books, new Stop(books.id(), Stop.WHOLE_FAMILY, Stop.Kind.FAULT, e.toString()));
    }
    return Turn.idle(LONGEST_NAP);
  }
}
