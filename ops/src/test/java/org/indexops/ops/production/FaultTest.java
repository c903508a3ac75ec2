package org.indexops.ops.production;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.temporal.client.WorkflowClient;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.db.Database;
import org.indexops.db.audit.Verification;
import org.indexops.db.embedded.ScratchDatabases;
import org.indexops.ops.Output;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.engine.LocalOperations;
import org.indexops.ops.engine.TemporalLink;
import org.indexops.ops.settings.Configuration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Lives one month twice: undisturbed in one process, and on a cluster that suffers faults at random
 * points. For more faults, or others: {@code -Dindexops.faults=100 -Dindexops.seed=7}.
 */
@Tag("slow")
class FaultTest {
  private static final int FAULTS = Integer.getInteger("indexops.faults", 4);
  private static final long SEED = Long.getLong("indexops.seed", 1);

  /** Not a measure of speed: it only ends a test that would otherwise hang. */
  private static final Duration GIVE_UP = Duration.ofMinutes(8);

  @TempDir Path scratch;

  @Test
  @Timeout(value = 2, unit = TimeUnit.HOURS)
  void faultsChangeNothing() throws Exception {
    TemporalServer.find();
    Output calm = undisturbed();
    Output disturbed = disturbed();

    assertThat(calm.lines("changes.csv", "index_id", "security_id", "effective"))
        .contains("INFRA USN 2027-02-26", "INFRA NZN 2027-03-02", "WORLD US1 2027-02-26");
    assertThat(disturbed.results()).isEqualTo(calm.results());
    // Only the cluster has a settings file, which its workers record once between them.
    List<String> expected = new ArrayList<>(entries(calm));
    expected.add("null system configuration configuration/1");
    assertThat(entries(disturbed)).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(Verification.ofFile(disturbed.folder().resolve("audit.jsonl")).broken()).isEmpty();
  }

  private Output undisturbed() throws InterruptedException {
    try (Database database = ScratchDatabases.create();
        TemporalLink temporal = TemporalLink.inProcess();
        Engine engine = engine(database, temporal.client())) {
      ReviewMonth month = new ReviewMonth(engine, scratch);
      month.prepare();
      engine.startWorker();
      engine.serve();
      await(month::isQuiet);
      for (Runnable action : month.actions()) {
        action.run();
        await(month::isQuiet);
      }
      return export(engine, "calm");
    }
  }

  private Output disturbed() throws Exception {
    Random random = new Random(SEED);
    try (Cluster cluster = new Cluster(scratch.resolve("cluster"));
        Database database = Database.open(cluster.databaseUrl());
        Engine engine = engine(database, cluster.client())) {
      ReviewMonth month = new ReviewMonth(engine, scratch);
      month.prepare();
      cluster.startWorkers();
      await(month::isQuiet);
      List<Runnable> actions = month.actions();
      // The first strikes while the review is awaiting approval.
      List<Integer> points =
          IntStream.range(0, FAULTS)
              .mapToObj(fault -> fault == 0 ? 3 : random.nextInt(actions.size()))
              .toList();
      for (int i = 0; i < actions.size(); i++) {
        CompletableFuture<Void> acting = persistently(actions.get(i));
        for (int fault = 0; fault < FAULTS; fault++) {
          if (points.get(fault) == i) {
            Thread.sleep(random.nextInt(600));
            Cluster.Mishap mishap = List.of(Cluster.Mishap.values()).get((fault + 3) % 4);
            System.out.println("Fault at action " + i + ": " + mishap);
            cluster.suffer(mishap, random);
          }
        }
        acting.get();
        await(month::isQuiet);
      }
      await(() -> serving(cluster, 0) && serving(cluster, 1));
      cluster.stopWorkers();
      assertThat(List.of(cluster.log(0), cluster.log(1)))
          .allSatisfy(log -> assertThat(log).contains("[service] Stopping"));
      return export(engine, "disturbed");
    }
  }

  private static boolean serving(Cluster cluster, int worker) {
    try {
      return cluster.log(worker).contains("[service] Serving");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static CompletableFuture<Void> persistently(Runnable action) {
    return CompletableFuture.runAsync(
        () -> {
          try {
            await(
                () -> {
                  action.run();
                  return true;
                });
          } catch (InterruptedException e) {
            throw new IllegalStateException(e);
          }
        },
        work -> new Thread(work).start());
  }

  /** An exception, such as an outage causes, counts as "not yet". */
  static void await(BooleanSupplier condition) throws InterruptedException {
    Instant limit = Instant.now().plus(GIVE_UP);
    RuntimeException last = null;
    while (Instant.now().isBefore(limit)) {
      try {
        if (condition.getAsBoolean()) {
          return;
        }
      } catch (RuntimeException e) {
        last = e;
      }
      Thread.sleep(150);
    }
    throw new AssertionError("The service never got there", last);
  }

  private static Engine engine(Database database, WorkflowClient client) {
    return new Engine(
        database, client, Configuration.builtIn(), Clock.systemUTC(), (id, text) -> {});
  }

  private Output export(Engine engine, String name) {
    new LocalOperations(engine).export(scratch.resolve(name));
    return new Output(scratch.resolve(name));
  }

  /** Who did what on which day, less the accounts that only a real service creates. */
  private static List<String> entries(Output out) throws IOException {
    List<String> entries = new ArrayList<>();
    for (String line : out.text("audit.jsonl").lines().toList()) {
      JsonNode entry = new JsonMapper().readTree(line);
      if (!entry.get("action").asText().matches("(user|token|access)\\..*")) {
        entries.add(
            Stream.of("business_date", "actor", "action", "subject")
                .map(field -> entry.get(field).asText())
                .collect(Collectors.joining(" ")));
      }
    }
    return entries;
  }
}
