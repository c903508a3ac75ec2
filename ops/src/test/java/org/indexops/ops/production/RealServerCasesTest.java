package org.indexops.ops.production;

import static org.assertj.core.api.Assertions.assertThat;

import io.temporal.client.WorkflowClient;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.indexops.db.Database;
import org.indexops.db.embedded.ScratchDatabases;
import org.indexops.db.schedule.Backfill;
import org.indexops.db.schedule.Stop;
import org.indexops.ops.CasesTest;
import org.indexops.ops.Expectations;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.engine.LocalOperations;
import org.indexops.ops.settings.Configuration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every case that is one run, on a real Temporal server with two workers. All share one namespace.
 */
@Tag("slow")
class RealServerCasesTest {
  @TempDir static Path serverFolder;
  private static TemporalServer temporal;
  private static List<WorkflowClient> clients;

  @TempDir Path out;

  @AfterAll
  static void stop() {
    if (temporal != null) {
      temporal.close();
    }
  }

  static List<String> cases() throws IOException {
    List<String> runs = new ArrayList<>();
    for (String name : CasesTest.cases()) {
      Expectations expect = Expectations.of(CasesTest.CASES.resolve(name));
      if (expect.json().has("until") && !expect.json().has("first_until") && expect.exit() != 2) {
        runs.add(name);
      }
    }
    return runs;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void holds(String name) throws IOException, InterruptedException {
    // Started here, so that without the program each case is reported as skipped.
    if (temporal == null) {
      temporal = new TemporalServer(serverFolder);
      clients = List.of(temporal.client(), temporal.client());
    }
    Path folder = CasesTest.CASES.resolve(name);
    Expectations expect = Expectations.of(folder);
    try (Database database = ScratchDatabases.create();
        Engine first = worker(database, clients.get(0));
        Engine second = worker(database, clients.get(1))) {
      new LocalOperations(first).load(folder, "test", line -> {});
      List<Stop> stops =
          first.run(
              new Backfill(LocalDate.parse(expect.json().get("until").asText()), false), "test");
      new LocalOperations(second).export(out);
      assertThat(stops).as(stops.toString()).noneMatch(stop -> stop.kind() == Stop.Kind.FAULT);
      assertThat(stops.stream().allMatch(stop -> stop.kind() == Stop.Kind.REACHED))
          .as(stops.toString())
          .isEqualTo(expect.exit() == 0);
      expect
          .json()
          .path("stderr")
          .forEach(
              word -> {
                if (expect.exit() != 0) {
                  assertThat(stops.toString()).contains(word.asText());
                }
              });
      expect.assertRows(out);
    }
  }

  private static Engine worker(Database database, WorkflowClient client) {
    Engine engine =
        new Engine(database, client, Configuration.builtIn(), Clock.systemUTC(), (id, text) -> {});
    engine.startWorker();
    return engine;
  }
}
