package org.indexops.ops.production;

import static org.assertj.core.api.Assertions.assertThat;

import io.temporal.api.workflowservice.v1.DescribeNamespaceRequest;
import io.temporal.client.WorkflowClient;
import io.temporal.serviceclient.WorkflowServiceStubs;
import io.temporal.serviceclient.WorkflowServiceStubsOptions;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A real Temporal server on loopback, which keeps its state in a file. */
final class TemporalServer implements AutoCloseable {
  private final Path program = find();
  private final Path folder;
  private final int port;
  private final List<WorkflowServiceStubs> connections = new ArrayList<>();
  private Process process;
  private int generation;

  TemporalServer(Path folder) throws IOException, InterruptedException {
    this.folder = folder;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    start();
  }

  String address() {
    return "127.0.0.1:" + port;
  }

  WorkflowClient client() {
    WorkflowServiceStubs stubs =
        WorkflowServiceStubs.newServiceStubs(
            WorkflowServiceStubsOptions.newBuilder().setTarget(address()).build());
    connections.add(stubs);
    return WorkflowClient.newInstance(stubs);
  }

  void crashAndRestart(boolean losingItsState) throws IOException, InterruptedException {
    kill();
    generation += losingItsState ? 1 : 0;
    start();
  }

  @Override
  public void close() {
    connections.forEach(WorkflowServiceStubs::shutdownNow);
    kill();
  }

  /** The program on the path may be a script that starts the real one. */
  private void kill() {
    List<ProcessHandle> all =
        Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
    while (answers()) {
      Thread.onSpinWait();
    }
  }

  private void start() throws IOException, InterruptedException {
    Path log = folder.resolve("temporal.log");
    process =
        new ProcessBuilder(
                program.toString(),
                "server",
                "start-dev",
                "--headless",
                "--ip",
                "127.0.0.1",
                "--port",
                String.valueOf(port),
                "--db-filename",
                folder.resolve("temporal-" + generation + ".db").toString(),
                "--log-level",
                "error")
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
            .start();
    while (!answers()) {
      assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
      Thread.sleep(200);
    }
  }

  private boolean answers() {
    WorkflowServiceStubs probe =
        WorkflowServiceStubs.newServiceStubs(
            WorkflowServiceStubsOptions.newBuilder().setTarget(address()).build());
    try {
      return probe
          .blockingStub()
          .describeNamespace(DescribeNamespaceRequest.newBuilder().setNamespace("default").build())
          .hasNamespaceInfo();
    } catch (RuntimeException e) {
      return false;
    } finally {
      probe.shutdownNow();
    }
  }

  /** Without the program these tests are skipped, except in CI. */
  static Path find() {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry, "temporal"))
            .filter(Files::isExecutable)
            .findFirst();
    String missing = "The temporal program is not on the PATH. See https://docs.temporal.io/cli";
    assertThat(found.isPresent() || !"true".equals(System.getenv("CI"))).as(missing).isTrue();
    Assumptions.assumeTrue(found.isPresent(), missing);
    return found.orElseThrow();
  }
}
