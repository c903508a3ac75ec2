package org.indexops.ops.engine;

import io.temporal.client.WorkflowClient;
import io.temporal.envconfig.ClientConfigProfile;
import io.temporal.serviceclient.WorkflowServiceStubs;
import io.temporal.serviceclient.WorkflowServiceStubsOptions;
import io.temporal.testserver.TestServer;
import java.io.IOException;
import java.util.stream.Stream;
import org.indexops.db.StoreException;
import org.jspecify.annotations.Nullable;

/**
 * A client of a real Temporal server, or of the SDK's in-process one, which has no port and keeps
 * nothing.
 */
public record TemporalLink(WorkflowClient client, TestServer.@Nullable InProcessTestServer server)
    implements AutoCloseable {

  /**
   * Uses Temporal's standard settings if TEMPORAL_ADDRESS, TEMPORAL_PROFILE or TEMPORAL_CONFIG_FILE
   * is set.
   */
  public static TemporalLink open() {
    if (Stream.of("TEMPORAL_ADDRESS", "TEMPORAL_PROFILE", "TEMPORAL_CONFIG_FILE")
        .map(System::getenv)
        .allMatch(value -> value == null || value.isBlank())) {
      return inProcess();
    }
    try {
      ClientConfigProfile profile = ClientConfigProfile.load();
      return new TemporalLink(
          WorkflowClient.newInstance(
              WorkflowServiceStubs.newServiceStubs(profile.toWorkflowServiceStubsOptions()),
              profile.toWorkflowClientOptions()),
          null);
    } catch (IOException e) {
      throw new StoreException("Cannot read Temporal's settings: " + e.getMessage(), e);
    }
  }

  public static TemporalLink inProcess() {
    TestServer.InProcessTestServer server = TestServer.createServer(true, 0);
    return new TemporalLink(
        WorkflowClient.newInstance(
            WorkflowServiceStubs.newServiceStubs(
                WorkflowServiceStubsOptions.newBuilder().setChannel(server.getChannel()).build())),
        server);
  }

  @Override
  public void close() {
    try (server) {
      client.getWorkflowServiceStubs().shutdownNow();
    }
  }
}
