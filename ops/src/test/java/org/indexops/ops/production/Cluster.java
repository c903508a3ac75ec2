package org.indexops.ops.production;

import static org.assertj.core.api.Assertions.assertThat;

import io.temporal.client.WorkflowClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.indexops.db.embedded.EmbeddedDatabase;
import org.indexops.ops.Main;

/**
 * Production in small: PostgreSQL, a real Temporal server, and two {@code indexops serve}
 * processes.
 */
final class Cluster implements AutoCloseable {
  /** What can go wrong. Each strikes without warning, and is followed by a restart. */
  enum Mishap {
    KILL_WORKER,
    CRASH_POSTGRES,
    CRASH_TEMPORAL,
    LOSE_TEMPORAL_STATE
  }

  private final Path folder;
  private final TemporalServer temporal;
  private final EmbeddedDatabase postgres;
  private final Process[] workers = new Process[2];

  Cluster(Path folder) throws IOException, InterruptedException {
    this.folder = Files.createDirectories(folder);
    temporal = new TemporalServer(folder);
    postgres = EmbeddedDatabase.inHome(folder);
  }

  String databaseUrl() {
    return postgres.url();
  }

  WorkflowClient client() {
    return temporal.client();
  }

  void startWorkers() throws IOException {
    for (int i = 0; i < workers.length; i++) {
      startWorker(i);
    }
  }

  void suffer(Mishap mishap, Random random) throws IOException, InterruptedException {
    switch (mishap) {
      case KILL_WORKER -> {
        int victim = random.nextInt(workers.length);
        workers[victim].destroyForcibly().waitFor();
        startWorker(victim);
      }
      case CRASH_POSTGRES -> crashPostgres();
      case CRASH_TEMPORAL -> temporal.crashAndRestart(false);
      case LOSE_TEMPORAL_STATE -> temporal.crashAndRestart(true);
    }
    // A service that starts while its database is down ends, and its supervisor starts it again.
    for (int i = 0; i < workers.length; i++) {
      if (!workers[i].isAlive()) {
        startWorker(i);
      }
    }
  }

  String log(int worker) throws IOException {
    return Files.readString(folder.resolve("worker-" + worker + ".log"));
  }

  /** Sends SIGTERM, and waits for both to end. */
  void stopWorkers() throws InterruptedException {
    Stream.of(workers).forEach(Process::destroy);
    for (Process worker : workers) {
      worker.waitFor();
    }
  }

  @Override
  public void close() {
    Stream.of(workers)
        .filter(Objects::nonNull)
        .forEach(worker -> worker.destroyForcibly().onExit().join());
    try (temporal) {
      postgres.close();
    }
  }

  private void startWorker(int i) throws IOException {
    Path home = Files.createDirectories(folder.resolve("home-" + i));
    Files.writeString(home.resolve("settings.yaml"), "supervise_seconds: 3\n");
    ProcessBuilder serve =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx400m",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "serve",
            "--home",
            home.toString(),
            "--port",
            "0");
    serve.environment().keySet().removeIf(name -> name.startsWith("TEMPORAL_"));
    serve
        .environment()
        .putAll(
            Map.of(
                "INDEXOPS_DATABASE_URL", postgres.url(), "TEMPORAL_ADDRESS", temporal.address()));
    workers[i] =
        serve
            .redirectErrorStream(true)
            .redirectOutput(
                ProcessBuilder.Redirect.appendTo(folder.resolve("worker-" + i + ".log").toFile()))
            .start();
  }

  /** An immediate stop writes no checkpoint, so the restart goes through crash recovery. */
  private void crashPostgres() throws IOException, InterruptedException {
    Path data = folder.resolve("postgres/data");
    String options = Files.readString(data.resolve("postmaster.opts"));
    List<String> command =
        new ArrayList<>(
            "root".equals(System.getProperty("user.name")) ? List.of("unshare", "-U") : List.of());
    command.addAll(
        List.of(
            options.substring(0, options.indexOf("/postgres \"")) + "/pg_ctl",
            "restart",
            "-w",
            "-m",
            "immediate",
            "-D",
            data.toString(),
            "-l",
            folder.resolve("postgres.log").toString()));
    Path said = folder.resolve("pg_ctl.log");
    assertThat(
            new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(said.toFile())
                .start()
                .waitFor())
        .as(Files.readString(said))
        .isZero();
  }
}
