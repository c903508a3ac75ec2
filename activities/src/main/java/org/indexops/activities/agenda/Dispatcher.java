package org.indexops.activities.agenda;

import io.temporal.client.WorkflowClient;
import io.temporal.client.WorkflowOptions;
import java.time.Duration;
import java.util.Optional;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.market.CalendarException;
import org.indexops.db.Database;
import org.indexops.db.agenda.Backfill;
import org.indexops.db.agenda.BackfillStore;
import org.indexops.db.agenda.Step;
import org.indexops.db.agenda.StepStore;
import org.indexops.db.agenda.Stop;
import org.indexops.db.agenda.StopStore;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.workflows.agenda.AgendaActivities;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.CycleWorkflow;
import org.indexops.workflows.agenda.FamilyRef;
import org.indexops.workflows.agenda.StepFailure;
import org.indexops.workflows.close.CloseWorkflow;
import org.indexops.workflows.closure.PostponementWorkflow;
import org.indexops.workflows.gics.GicsWorkflow;
import org.indexops.workflows.review.ReviewWorkflow;
import org.jooq.DSLContext;

/**
 * Hands each due step to the workflow that owns it. Owners are top-level, so they outlive the
 * agenda's runs.
 */
public final class Dispatcher implements AgendaActivities {
  /** Asking again this often replaces any owner that was lost. */
  private static final Duration RECHECK = Duration.ofMinutes(1);

  private record Halted(Stop.Kind kind, String message) {}

  private final Database database;
  private final Families families;
  private final WorkflowClient client;

  public Dispatcher(Database database, Families families, WorkflowClient client) {
    this.database = database;
    this.families = families;
    this.client = client;
  }

  @Override
  public Duration dispatch(FamilyRef family) {
    database
        .transaction(sql -> next(sql, new IndexId(family.root())))
        .ifPresent(
            step -> {
              CycleRef cycle =
                  new CycleRef(
                      family,
                      step.kind(),
                      step.period(),
                      step.country() == null ? null : step.country().code());
              WorkflowOptions options =
                  WorkflowOptions.newBuilder()
                      .setWorkflowId(cycle.workflowId())
                      .setTaskQueue(family.taskQueue())
                      .build();
              client
                  .newUntypedWorkflowStub(owner(step.kind()).getSimpleName(), options)
                  .signalWithStart(
                      CycleWorkflow.DUE, new Object[] {step.name()}, new Object[] {cycle});
            });
    return RECHECK;
  }

  @Override
  public void halt(CycleRef cycle, StepFailure failure, String message) {
    Stop.Kind kind = failure == StepFailure.BAD_DATA ? Stop.Kind.BAD_DATA : Stop.Kind.FAULT;
    database.write(
        sql ->
            halt(
                sql,
                new Stop(
                    new IndexId(cycle.family().root()), kind, cycle.label() + ": " + message)));
  }

  private Optional<Step> next(DSLContext sql, IndexId family) {
    new StepStore(sql).lock(family);
    Optional<Backfill> backfill = new BackfillStore(sql).current();
    if (backfill.isEmpty() || new StopStore(sql).has(family)) {
      return Optional.empty();
    }
    try {
      Optional<Step> step = new Planner(families.open(sql, family)).next(backfill.get().until());
      if (step.isEmpty()) {
        new StopStore(sql)
            .add(new Stop(family, Stop.Kind.REACHED, "Done up to " + backfill.get().until()));
      }
      return step;
    } catch (BadDataException | CalendarException e) {
      halt(sql, new Stop(family, Stop.Kind.BAD_DATA, String.valueOf(e.getMessage())));
    } catch (RuntimeException e) {
      if (StepRunner.isOutage(e)) {
        throw e;
      }
      halt(sql, new Stop(family, Stop.Kind.FAULT, e.toString()));
    }
    return Optional.empty();
  }

  private static void halt(DSLContext sql, Stop stop) {
    if (new StopStore(sql).add(stop)) {
      new AuditTrail(sql)
          .append(
              new AuditEntry(
                  StepRunner.SYSTEM,
                  "family.stop",
                  stop.family().value(),
                  null,
                  new Halted(stop.kind(), stop.message())));
    }
  }

  private static Class<? extends CycleWorkflow> owner(CycleKind kind) {
    return switch (kind) {
      case REVIEW -> ReviewWorkflow.class;
      case GICS -> GicsWorkflow.class;
      case POSTPONEMENT -> PostponementWorkflow.class;
      case CLOSE -> CloseWorkflow.class;
      case PRIVATE_QUARTER, FREEZE_REVIEW ->
          throw new IllegalArgumentException("No workflow owns " + kind.code());
    };
  }
}
