package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.temporal.client.WorkflowStub;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.db.Database;
import org.indexops.db.schedule.FamilyLocks;
import org.indexops.intake.LoadSummary;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.engine.Operations;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.CycleState;
import org.indexops.workflows.cycle.CycleWorkflow;
import org.indexops.workflows.cycle.FamilyRef;
import org.indexops.workflows.cycle.Progress;
import org.indexops.workflows.decision.Outcome;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One family's lock, held for as long as the test likes, delays that family alone. */
@Tag("slow")
class FamilyLockTest {
  private static final IndexId WORLD = new IndexId("WORLD");
  private static final IndexId OTHER = new IndexId("OTHER");
  private static final LocalDate TODAY = LocalDate.parse("2027-02-01");
  private static final int MORE_THAN_THE_WORKERS_SLOTS = 6;

  private final ExecutorService people = Executors.newCachedThreadPool();

  @AfterEach
  void stop() {
    people.shutdownNow();
  }

  @Test
  void anotherFamilyClosesWhileALoadAndDecisionsWaitForTheLock(@TempDir Path scratch)
      throws Exception {
    Map<String, String> files = Market.files("2027-01-25", TODAY.toString());
    files.merge(
        "indexes.yaml",
        "  - {id: OTHER, methodology: supplied, base_date: 2027-01-25}\n",
        String::concat);
    files.merge("memberships.csv", "OTHER,US1,2027-01-25\n", String::concat);
    Path tomorrow =
        Market.write(
            scratch,
            Map.of("prices.csv", Market.prices("2027-02-02", "2027-02-02", Market.SECURITIES, 10)));
    try (LiveFixture fixture = new LiveFixture(scratch, "2027-02-01T23:15:00Z", files)) {
      Engine engine = fixture.engine();
      Database database = engine.database();
      FutureTask<LoadSummary> load =
          new FutureTask<>(() -> fixture.operations().load(tomorrow, "loader", line -> {}));
      List<Future<Outcome>> decisions = new ArrayList<>();
      CycleRef close =
          new CycleRef(
              new FamilyRef("WORLD", engine.taskQueue()), CycleKind.CLOSE, TODAY.toString(), null);
      WorkflowStub closing = engine.client().newUntypedWorkflowStub(close.workflowId());
      Operations.Order submit =
          new Operations.Order(
              "submit",
              "review submit",
              LiveFixture.parse("index=WORLD period=2027-02"),
              "operator",
              "Checked");

      database.write(
          holder -> {
            assertThat(new FamilyLocks(holder).tryLock(WORLD, Duration.ofMinutes(1))).isTrue();
            people.execute(load);
            await(
                () ->
                    !holder
                        .fetch(
                            "select from pg_locks join pg_database on oid = database where datname = current_database() and locktype = 'advisory' and not granted")
                        .isEmpty());
            while (decisions.size() < MORE_THAN_THE_WORKERS_SLOTS) {
              decisions.add(people.submit(() -> fixture.operations().decide(submit)));
            }
            // Skipping Temporal's time would use up the decisions' retries.
            database.write(
                sql -> engine.families().clock().set(sql, Instant.parse("2027-02-01T23:31:00Z")));
            engine.wakeAll();
            closing.signal(CycleWorkflow.REFRESH);

            await(() -> lastClosed(engine, OTHER).equals(TODAY));
            await(
                () ->
                    closing.query(CycleWorkflow.PROGRESS, Progress.class).state()
                            == CycleState.AWAITING_LOCK
                        && closing.describe().getRawDescription().getPendingActivitiesCount() == 0);
            assertThat(lastClosed(engine, WORLD)).isEqualTo("2027-01-29");
            assertThat(load).isNotDone();
            assertThat(decisions).noneMatch(Future::isDone);
          });

      assertThat(load.get().rowsStored()).isEqualTo(Market.SECURITIES.size());
      for (Future<Outcome> decision : decisions) {
        assertThat(decision.get().accepted()).as(decision.get().message()).isTrue();
      }
      await(() -> lastClosed(engine, WORLD).equals(TODAY));
    }
  }

  private static LocalDate lastClosed(Engine engine, IndexId family) {
    return engine.families().open(engine.database().reader(), family).lastClosed();
  }

  /** The limit only ends a test that has failed. */
  private static void await(BooleanSupplier reached) {
    Instant limit = Instant.now().plus(Duration.ofMinutes(3));
    while (!reached.getAsBoolean()) {
      assertThat(Instant.now()).isBefore(limit);
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
  }
}
