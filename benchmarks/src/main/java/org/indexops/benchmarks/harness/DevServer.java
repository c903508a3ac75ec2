package org.indexops.benchmarks.harness;

import io.temporal.client.WorkflowClient;
import io.temporal.serviceclient.WorkflowServiceStubs;
import io.temporal.serviceclient.WorkflowServiceStubsOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.indexops.ops.engine.TemporalLink;

/** A real Temporal server on loopback, which enforces the limits on payloads and histories. */
public record DevServer(Process process, String address) implements AutoCloseable {
  public static DevServer start(Bench bench) throws IOException, InterruptedException {
    int port = Bench.freePort();
    Path log = bench.newFolder().resolve("temporal.log");
    DevServer server =
        new DevServer(
            new ProcessBuilder(
                    Path.of(bench.execute(bench.root().resolve(".ci/temporal")).get(0), "temporal")
                        .toString(),
                    "server",
                    "start-dev",
                    "--headless",
                    "--ip",
                    "127.0.0.1",
                    "--port",
                    String.valueOf(port),
                    "--log-level",
                    "error")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start(),
            "127.0.0.1:" + port);
    while (!Files.readString(log).contains(String.valueOf(port))) {
      if (!server.process().isAlive()) {
        throw new IOException("Temporal did not start: " + Files.readString(log));
      }
      Thread.sleep(100);
    }
    return server;
  }

  public static TemporalLink link(String address) {
    return new TemporalLink(
        WorkflowClient.newInstance(
            WorkflowServiceStubs.newServiceStubs(
                WorkflowServiceStubsOptions.newBuilder().setTarget(address).build())),
        null);
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
