package org.indexops.ops.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.temporal.testing.TestEnvironmentOptions;
import io.temporal.testing.TestWorkflowEnvironment;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.indexops.activities.step.StepLog;
import org.indexops.db.Database;
import org.indexops.db.embedded.ScratchDatabases;
import org.indexops.db.schedule.Backfill;
import org.indexops.db.schedule.Stop;
import org.indexops.ops.live.Market;
import org.indexops.ops.settings.Configuration;
import org.indexops.workflows.cycle.FamilyRef;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class EngineTest {
  @Test
  @Timeout(120)
  void aBackfillFinishesThoughItsCalendarWorkflowIsTerminated(@TempDir Path scratch)
      throws InterruptedException {
    AtomicReference<Runnable> atFirstStep = new AtomicReference<>();
    StepLog log = (id, text) -> atFirstStep.getAndSet(() -> {}).run();
    try (Database database = ScratchDatabases.create();
        TestWorkflowEnvironment temporal =
            TestWorkflowEnvironment.newInstance(
                TestEnvironmentOptions.newBuilder().setUseTimeskipping(false).build());
        Engine engine =
            new Engine(
                database,
                temporal.getWorkflowClient(),
                Configuration.builtIn(),
                Clock.systemUTC(),
                log)) {
      String calendar = new FamilyRef("WORLD", engine.taskQueue()).calendarId();
      atFirstStep.set(
          () -> engine.client().newUntypedWorkflowStub(calendar).terminate("A mistake"));
      engine
          .loader()
          .load(
              Market.write(scratch, Market.files("2021-01-28", "2021-03-01")), "test", line -> {});
      engine.startWorker();

      List<Stop> stops = engine.run(new Backfill(LocalDate.of(2021, 3, 1), false), "test");

      assertThat(stops).map(Stop::kind).containsExactly(Stop.Kind.REACHED);
    }
  }
}
