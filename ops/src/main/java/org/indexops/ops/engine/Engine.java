package org.indexops.ops.engine;

import io.temporal.client.WorkflowClient;
import io.temporal.client.WorkflowOptions;
import io.temporal.client.WorkflowStub;
import io.temporal.serviceclient.WorkflowServiceStubs;
import io.temporal.worker.Worker;
import io.temporal.worker.WorkerFactory;
import io.temporal.worker.WorkerOptions;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.indexops.activities.agenda.Dispatcher;
import org.indexops.activities.agenda.Families;
import org.indexops.activities.agenda.StepRunner;
import org.indexops.activities.close.CloseSteps;
import org.indexops.activities.closure.PostponementSteps;
import org.indexops.activities.gics.GicsSteps;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.review.ReviewSteps;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.Database;
import org.indexops.db.agenda.Backfill;
import org.indexops.db.agenda.BackfillStore;
import org.indexops.db.agenda.StepStore;
import org.indexops.db.agenda.Stop;
import org.indexops.db.agenda.StopStore;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.ops.cli.Configuration;
import org.indexops.workflows.agenda.Agenda;
import org.indexops.workflows.agenda.AgendaWorkflow;
import org.indexops.workflows.agenda.FamilyRef;
import org.indexops.workflows.close.Close;
import org.indexops.workflows.closure.Postponement;
import org.indexops.workflows.gics.MonthlyGics;
import org.indexops.workflows.review.Review;

/** A worker for one store's workflows and activities. */
public final class Engine implements AutoCloseable {
  private final Database database;
  private final Families families;
  private final WorkflowClient client;
  private final String taskQueue;
  private final WorkerFactory workers;
  private final ScheduledExecutorService heart = Executors.newSingleThreadScheduledExecutor();

  public Engine(
      Database database,
      WorkflowServiceStubs temporal,
      Configuration configuration,
      Consumer<String> progress) {
    this.database = database;
    families = new Families(configuration.calendars());
    client = WorkflowClient.newInstance(temporal);
    taskQueue = "indexops-" + database.storeId().toString().substring(0, 8);
    workers = WorkerFactory.newInstance(client);
    // Each activity holds a connection, and the pool has eight.
    Worker worker =
        workers.newWorker(
            taskQueue,
            WorkerOptions.newBuilder()
                .setMaxConcurrentActivityExecutionSize(6)
                .setDefaultDeadlockDetectionTimeout(30_000)
                .build());
    worker.registerWorkflowImplementationTypes(
        Agenda.class, Review.class, MonthlyGics.class, Postponement.class, Close.class);
    StepRunner runner = new StepRunner(database, families, heart, progress);
    Announcer announcer = new Announcer(configuration.notices());
    worker.registerActivitiesImplementations(
        new Dispatcher(database, families, client),
        new CloseSteps(runner),
        new ReviewSteps(runner, announcer),
        new GicsSteps(runner, announcer),
        new PostponementSteps(runner, announcer));
    workers.start();
  }

  public Families families() {
    return families;
  }

  /** Takes every step up to the end of a day, and says where each family stopped. */
  public List<Stop> run(Backfill backfill, String actor) throws InterruptedException {
    List<IndexId> ids = families.ids(database.reader());
    database.write(
        sql -> {
          ids.forEach(new StepStore(sql)::lock);
          ids.forEach(new StopStore(sql)::clear);
          if (!new BackfillStore(sql).current().equals(Optional.of(backfill))) {
            new BackfillStore(sql).add(backfill);
            new AuditTrail(sql)
                .append(new AuditEntry(actor, "backfill", "store", backfill.until(), backfill));
          }
        });
    ids.forEach(this::wake);
    while (true) {
      List<Stop> stops = new StopStore(database.reader()).all();
      if (stops.size() == ids.size()) {
        return stops;
      }
      Thread.sleep(100);
    }
  }

  /** Starts a family's agenda if it is not running. */
  private void wake(IndexId root) {
    FamilyRef family = new FamilyRef(root.value(), taskQueue);
    WorkflowOptions options =
        WorkflowOptions.newBuilder()
            .setWorkflowId(family.agendaId())
            .setTaskQueue(taskQueue)
            .build();
    WorkflowStub.fromTyped(client.newWorkflowStub(AgendaWorkflow.class, options))
        .signalWithStart("wake", new Object[0], new Object[] {family});
  }

  @Override
  public void close() {
    workers.shutdownNow();
    workers.awaitTermination(10, TimeUnit.SECONDS);
    heart.shutdownNow();
  }
}
