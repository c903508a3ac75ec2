package org.indexops.ops.engine;

import io.temporal.client.WorkflowClient;
import io.temporal.client.WorkflowOptions;
import io.temporal.worker.Worker;
import io.temporal.worker.WorkerFactory;
import io.temporal.worker.WorkerOptions;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.family.BusinessClock;
import org.indexops.activities.family.Families;
import org.indexops.activities.load.ConfigurationChanges;
import org.indexops.activities.load.FolderLoader;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.registry.BuiltInCycles;
import org.indexops.activities.registry.DecisionTypes;
import org.indexops.activities.step.ActivityTransactions;
import org.indexops.activities.step.CycleType;
import org.indexops.activities.step.CycleTypes;
import org.indexops.activities.step.DecisionSteps;
import org.indexops.activities.step.ScheduleSteps;
import org.indexops.activities.step.StepLog;
import org.indexops.activities.step.StepRunner;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.db.Database;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.schedule.Backfill;
import org.indexops.db.schedule.BackfillStore;
import org.indexops.db.schedule.FamilyLocks;
import org.indexops.db.schedule.LiveStore;
import org.indexops.db.schedule.Stop;
import org.indexops.db.schedule.StopStore;
import org.indexops.ops.settings.Configuration;
import org.indexops.workflows.cycle.FamilyCalendar;
import org.indexops.workflows.cycle.FamilyCalendarWorkflow;
import org.indexops.workflows.cycle.FamilyRef;
import org.indexops.workflows.decision.Desk;
import org.indexops.workflows.decision.DeskWorkflow;
import org.jspecify.annotations.Nullable;

/** One store joined to one Temporal namespace. It takes steps only once a worker is started. */
public final class Engine implements AutoCloseable {
  private static final int LOCAL_ACTIVITIES = 2;

  private record WentLive(Instant liveFrom) {}

  private final Database database;
  private final WorkflowClient client;
  private final Configuration configuration;
  private final Families families;
  private final CycleTypes cycleTypes = BuiltInCycles.create();
  private final String taskQueue;
  private final StepLog log;
  private final ScheduledExecutorService heart = Executors.newSingleThreadScheduledExecutor();
  private @Nullable WorkerFactory workers;
  private volatile boolean serving;

  public Engine(
      Database database,
      WorkflowClient client,
      Configuration configuration,
      Clock wall,
      StepLog log) {
    this.database = database;
    this.client = client;
    this.configuration = configuration;
    this.log = log;
    families =
        new Families(
            configuration.calendars(), configuration.settings().times(), new BusinessClock(wall));
    taskQueue = "indexops-" + database.storeId().toString().substring(0, 8);
  }

  public Database database() {
    return database;
  }

  public Families families() {
    return families;
  }

  public CycleTypes cycleTypes() {
    return cycleTypes;
  }

  public FolderLoader loader() {
    return new FolderLoader(database, families, cycleTypes);
  }

  public Configuration configuration() {
    return configuration;
  }

  public WorkflowClient client() {
    return client;
  }

  public String taskQueue() {
    return taskQueue;
  }

  /** Every workflow's class. */
  public static List<Class<?>> workflows() {
    return Stream.<Class<?>>concat(
            Stream.of(FamilyCalendar.class, Desk.class),
            BuiltInCycles.create().all().stream().map(CycleType::workflow))
        .toList();
  }

  /** The worker takes decisions at once, and steps once the family calendars are woken. */
  public void startWorker() {
    TemporalNamespace namespace = new TemporalNamespace(client, taskQueue);
    Set<String> types =
        Stream.concat(
                Stream.of(FamilyCalendarWorkflow.TYPE, DeskWorkflow.class.getSimpleName()),
                Stream.of(CycleKind.values()).map(CycleKind::code))
            .collect(Collectors.toSet());
    namespace
        .endWorkflowsOtherThan(types)
        .forEach(
            id -> log.line(id, "is of an earlier release, and will be replaced from the store"));
    WorkerFactory factory = WorkerFactory.newInstance(client);
    // Each activity holds a connection, and one is left to spare.
    Worker worker =
        factory.newWorker(
            taskQueue,
            WorkerOptions.newBuilder()
                .setMaxConcurrentActivityExecutionSize(
                    Database.STEP_CONNECTIONS - LOCAL_ACTIVITIES - 1)
                .setMaxConcurrentLocalActivityExecutionSize(LOCAL_ACTIVITIES)
                .setDefaultDeadlockDetectionTimeout(30_000)
                .build());
    worker.registerWorkflowImplementationTypes(workflows().toArray(Class<?>[]::new));
    ActivityTransactions transactions = new ActivityTransactions(database, heart);
    Announcer announcer = new Announcer(configuration.notices());
    StepRunner runner = new StepRunner(transactions, families, cycleTypes, announcer, log);
    worker.registerActivitiesImplementations(
        new ScheduleSteps(
            transactions, families, cycleTypes, announcer, client, namespace::hasSearchAttributes),
        new DecisionSteps(
            transactions, families, cycleTypes, DecisionTypes::named, loader(), announcer, log));
    cycleTypes
        .all()
        .forEach(
            cycleType ->
                worker.registerActivitiesImplementations(cycleType.activities(runner, announcer)));
    factory.start();
    workers = factory;
  }

  /** Takes every step up to the end of a day, and says where each family stopped. */
  public List<Stop> run(Backfill backfill, String actor) throws InterruptedException {
    List<IndexId> ids = families.ids(database.reader());
    database.write(
        sql -> {
          new FamilyLocks(sql).lockEveryFamily();
          ids.forEach(new StopStore(sql)::clear);
          if (!new BackfillStore(sql).current().equals(Optional.of(backfill))) {
            new BackfillStore(sql).add(backfill);
            new AuditTrail(sql)
                .append(new AuditEntry(actor, "backfill", "store", backfill.until(), backfill));
          }
        });
    for (long round = 0; ; round++) {
      // Every ten seconds, so that a workflow that is terminated is replaced.
      if (round % 100 == 0) {
        ids.forEach(this::wake);
      }
      List<Stop> stops = new StopStore(database.reader()).all();
      if (stops.stream().map(Stop::family).distinct().count() == ids.size()) {
        return stops;
      }
      Thread.sleep(100);
    }
  }

  /**
   * From now on every family is live, those loaded later too. A restart tries stopped steps again.
   */
  public void serve() {
    recordConfiguration();
    database.write(sql -> families.ids(sql).forEach(new StopStore(sql)::clear));
    serving = true;
    wakeAll();
  }

  /** Before a service takes its first load, which then needs approval. */
  public void recordConfiguration() {
    database.write(
        sql -> ConfigurationChanges.record(sql, configuration.served(), families.clock().now(sql)));
  }

  /** Lets every live family look at its timetable, and starts any calendar that is not running. */
  public void wakeAll() {
    for (IndexId family : families.ids(database.reader())) {
      if (serving && new LiveStore(database.reader()).liveFrom(family).isEmpty()) {
        goLive(family);
      }
      if (new LiveStore(database.reader()).liveFrom(family).isPresent()
          && (serving || workers == null)) {
        wake(family);
      }
    }
  }

  private void goLive(IndexId family) {
    database.write(
        sql -> {
          // Failing that, the next round tries again.
          boolean locked = new FamilyLocks(sql).tryLock(family, Duration.ofSeconds(10));
          Instant now = families.clock().now(sql);
          if (locked && new LiveStore(sql).goLive(family, now)) {
            new StopStore(sql).clear(family);
            new AuditTrail(sql)
                .append(
                    new AuditEntry(
                        AuditEntry.SYSTEM,
                        "go_live",
                        family.value(),
                        LocalDate.ofInstant(now, ZoneOffset.UTC),
                        new WentLive(now)));
          }
        });
  }

  private void wake(IndexId root) {
    FamilyRef family = new FamilyRef(root.value(), taskQueue);
    WorkflowOptions options =
        WorkflowOptions.newBuilder()
            .setWorkflowId(family.calendarId())
            .setTaskQueue(taskQueue)
            .build();
    client
        .newUntypedWorkflowStub(FamilyCalendarWorkflow.TYPE, options)
        .signalWithStart(
            FamilyCalendarWorkflow.WAKE, new Object[0], new Object[] {family, List.of()});
  }

  /** A step that is cut short is rolled back, and taken again by the next worker. */
  @Override
  public void close() {
    if (workers != null) {
      workers.shutdownNow();
      workers.awaitTermination(10, TimeUnit.SECONDS);
    }
    heart.shutdownNow();
  }
}
