package org.indexops.ops.service;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.indexops.activities.privateassets.OpenDrafts;
import org.indexops.activities.step.StepLog;
import org.indexops.ops.engine.Engine;

/**
 * Keeps a store's families live until it is closed. Several may share an external database and
 * Temporal server.
 */
public final class Service implements AutoCloseable {
  private final List<ScheduledExecutorService> threads = new ArrayList<>();
  private final StepLog log;

  public Service(Engine engine, StepLog log) {
    this.log = log;
    OpenDrafts.recalculateAll(engine.database(), engine.families());
    engine.recordConfiguration();
    engine.startWorker();
    // This replaces whatever Temporal has lost, and notices what other processes have stored.
    repeat(
        new PeriodicTask(
            "supervisor",
            engine.configuration().settings().superviseEvery(),
            new Runnable() {
              private boolean started;

              @Override
              public void run() {
                if (started) {
                  engine.wakeAll();
                } else {
                  engine.serve();
                }
                started = true;
              }
            }));
    repeat(new PeriodicTask("alerts", Duration.ofSeconds(2), new AlertLog(engine.database(), log)));
  }

  /** Starts a task at once, on a thread of its own. */
  @SuppressWarnings("FutureReturnValueIgnored") // Failures are caught inside.
  public synchronized void repeat(PeriodicTask task) {
    ScheduledExecutorService thread =
        Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, task.name()));
    threads.add(thread);
    thread.scheduleWithFixedDelay(
        () -> {
          try {
            task.work().run();
          } catch (RuntimeException e) {
            if (!thread.isShutdown()) {
              log.line(task.name(), "failed, and will try again: " + e);
            }
          }
        },
        0,
        task.every().toMillis(),
        TimeUnit.MILLISECONDS);
  }

  @Override
  public synchronized void close() {
    threads.forEach(ScheduledExecutorService::shutdownNow);
    try {
      for (ScheduledExecutorService thread : threads) {
        thread.awaitTermination(10, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
