package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.temporal.client.WorkflowClientOptions;
import io.temporal.testing.TestEnvironmentOptions;
import io.temporal.testing.TestWorkflowEnvironment;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.indexops.activities.registry.BuiltInCycles;
import org.indexops.activities.step.FamilySchedule;
import org.indexops.db.Database;
import org.indexops.db.backup.Archive;
import org.indexops.db.backup.Backup;
import org.indexops.db.backup.Restore;
import org.indexops.db.embedded.ScratchDatabases;
import org.indexops.db.input.HeldLoadStore;
import org.indexops.intake.LoadSummary;
import org.indexops.ops.Output;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.engine.LocalOperations;
import org.indexops.ops.engine.Operations;
import org.indexops.ops.settings.Configuration;
import org.indexops.reports.status.Status;
import org.indexops.templates.NoticeRenderer;
import org.indexops.workflows.cycle.FamilyRef;
import org.indexops.workflows.decision.Outcome;

/** The live service on real PostgreSQL and real workflows, under Temporal's time skipping. */
public final class LiveFixture implements AutoCloseable {
  /** A line that the service logged, and the instant at which it did. */
  public record Logged(Instant at, String workflowId, String text) {}

  public final List<Logged> log = new CopyOnWriteArrayList<>();
  private DataSource source;
  private Database database;
  private final Path scratch;
  private TestWorkflowEnvironment temporal;
  private Engine engine;
  private Configuration configuration = Configuration.builtIn();

  /** Loads the files, goes live at an instant and catches up with it. */
  public LiveFixture(Path scratch, String now, Map<String, String> files) {
    this(scratch, ScratchDatabases.migrated());
    database = Database.open(source);
    start(now);
    operations().load(Market.write(scratch, files), "loader", line -> {});
    engine.serve();
    settle();
  }

  private LiveFixture(Path scratch, DataSource source) {
    this.source = source;
    this.scratch = scratch;
  }

  /** Opens a backup at an instant. It takes no step before {@link #downUntil}. */
  public static LiveFixture restored(Path scratch, Path backup, String now) throws IOException {
    LiveFixture fixture = new LiveFixture(scratch, ScratchDatabases.unmigrated());
    fixture.restore(backup);
    fixture.start(now);
    return fixture;
  }

  public Engine engine() {
    return engine;
  }

  public Operations operations() {
    return new LocalOperations(engine);
  }

  public LiveFixture until(String instant) {
    temporal.sleep(
        Duration.between(
            Instant.ofEpochMilli(temporal.currentTimeMillis()), Instant.parse(instant)));
    settle();
    return this;
  }

  /** Stops everything, loses all of Temporal's state, and starts again at an instant. */
  public LiveFixture downUntil(String instant) {
    return downUntil(instant, () -> {});
  }

  /** The same, with something done offline: a worker runs, but no family's calendar. */
  public LiveFixture downUntil(String instant, Runnable offline) {
    stop();
    start(instant);
    offline.run();
    engine.serve();
    settle();
    return this;
  }

  /** From the next start, this folder's templates replace the built-in ones, unchecked. */
  public LiveFixture withTemplates(Path folder) {
    configuration =
        new Configuration(
            configuration.settings(),
            configuration.calendars(),
            new NoticeRenderer(configuration.settings().providerName(), folder));
    return this;
  }

  /** As {@link #downUntil}, but it starts again on another database, restored from a backup. */
  public LiveFixture restoredAt(String instant) throws IOException {
    Path file = scratch.resolve(UUID.randomUUID() + ".zip");
    backUp(file).close();
    source = ScratchDatabases.unmigrated();
    restore(file);
    start(instant);
    engine.serve();
    settle();
    return this;
  }

  public LiveFixture backUp(Path file) throws IOException {
    Backup.write(source, new TreeMap<>(), file);
    return this;
  }

  /** Checks in the histories of the cycles that are in mid-flight. */
  public void recordOpenHistories(String release) throws IOException {
    Histories.recordOpen(
        engine.client(), log.stream().map(Logged::workflowId).distinct().toList(), release);
  }

  /** A second person approves any rules, members or weights that it brings. */
  public LoadSummary load(Map<String, String> files) {
    LoadSummary summary = loadAs("loader", files);
    new HeldLoadStore(database.reader())
        .waiting().stream()
            .filter(held -> held.batch() == summary.batch())
            .forEach(held -> accepts("checker", "rules approve", "batch=" + held.batch()));
    return summary;
  }

  /** From the next start, the settings, calendars and templates are those of this folder. */
  public LiveFixture configuredBy(Path home) {
    configuration = Configuration.read(home);
    return this;
  }

  /** A service on a store that has no data. */
  public static LiveFixture empty(Path scratch, String now) {
    LiveFixture fixture = new LiveFixture(scratch, ScratchDatabases.migrated());
    fixture.database = Database.open(fixture.source);
    fixture.start(now);
    fixture.engine.serve();
    return fixture;
  }

  public LoadSummary loadAs(String actor, Map<String, String> files) {
    LoadSummary summary = operations().load(Market.write(scratch, files), actor, line -> {});
    settle();
    return summary;
  }

  /** {@code arguments} are such as {@code index=WORLD period=2027-02}. */
  public Outcome send(String actor, String verb, String arguments) {
    Outcome outcome = sendWithoutWaiting(actor, verb, arguments);
    settle();
    return outcome;
  }

  public Outcome sendWithoutWaiting(String actor, String verb, String arguments) {
    return operations()
        .decide(
            new Operations.Order(
                UUID.randomUUID().toString(), verb, parse(arguments), actor, "Because of a test"));
  }

  public LiveFixture accepts(String actor, String verb, String arguments) {
    Outcome outcome = send(actor, verb, arguments);
    assertThat(outcome.accepted()).as(outcome.message()).isTrue();
    return this;
  }

  /** A decision that takes two people. */
  public LiveFixture agreed(String actor, String verb, String arguments) {
    return accepts(actor, verb, arguments).accepts("checker", verb, arguments);
  }

  public LiveFixture refuses(String actor, String verb, String arguments, String saying) {
    Outcome outcome = send(actor, verb, arguments);
    assertThat(outcome.accepted()).as(outcome.message()).isFalse();
    assertThat(outcome.message()).contains(saying);
    return this;
  }

  /** Submits and approves the current version of one of WORLD's reviews. */
  public LiveFixture approved(String period) {
    String review = "index=WORLD period=" + period;
    return accepts("operator", "review submit", review)
        .accepts(
            "approver",
            "review approve",
            review + " version=" + operations().review("WORLD", YearMonth.parse(period)).version());
  }

  public Output export() {
    Path out = scratch.resolve("out-" + UUID.randomUUID());
    operations().export(out);
    return new Output(out);
  }

  /** The status of a cycle's next step. */
  public Status.Item next(String cycle) {
    return operations().status().families().stream()
        .flatMap(family -> family.items().stream())
        .filter(item -> item.cycle().equals(cycle))
        .findFirst()
        .orElseThrow();
  }

  public static Map<String, String> parse(String arguments) {
    return Stream.of(arguments.split(" ", -1))
        .filter(pair -> !pair.isEmpty())
        .map(pair -> pair.split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }

  @Override
  public void close() {
    try {
      Recalled.assertAsStored(engine);
    } finally {
      stop();
      database.close();
    }
  }

  private void restore(Path backup) throws IOException {
    try (Archive archive = Archive.open(backup)) {
      assertThat(new Restore(archive, source).run("restorer").broken()).isEmpty();
    }
    database = Database.open(source);
  }

  private void start(String now) {
    TestWorkflowEnvironment started =
        TestWorkflowEnvironment.newInstance(
            TestEnvironmentOptions.newBuilder()
                .setWorkflowClientOptions(
                    WorkflowClientOptions.newBuilder().setIdentity("test").build())
                .setInitialTime(Instant.parse(now))
                .build());
    InstantSource time = () -> Instant.ofEpochMilli(started.currentTimeMillis());
    temporal = started;
    engine =
        new Engine(
            database,
            started.getWorkflowClient(),
            configuration,
            time.withZone(ZoneOffset.UTC),
            (id, text) -> log.add(new Logged(time.instant(), id, text)));
    engine.startWorker();
  }

  private void stop() {
    Stream<String> standing =
        Stream.concat(
            Stream.of("desk@" + engine.taskQueue()),
            engine.families().ids(database.reader()).stream()
                .map(root -> new FamilyRef(root.value(), engine.taskQueue()).calendarId()));
    Histories.recordIfAsked(
        engine.client(),
        Stream.concat(standing, log.stream().map(Logged::workflowId)).distinct().toList());
    engine.close();
    temporal.close();
  }

  /** Skipping a second ends only when no workflow or activity has work in hand. */
  private void settle() {
    for (int tries = 0; tries < 200; tries++) {
      temporal.sleep(Duration.ofSeconds(1));
      if (engine.families().all(database.reader()).stream()
          .allMatch(context -> FamilySchedule.of(context, BuiltInCycles.create()).isSettled())) {
        return;
      }
    }
    throw new AssertionError("A step stays due: " + operations().status());
  }
}
