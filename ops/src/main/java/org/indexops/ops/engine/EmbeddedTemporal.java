package org.indexops.ops.engine;

import io.temporal.serviceclient.WorkflowServiceStubs;
import io.temporal.serviceclient.WorkflowServiceStubsOptions;
import io.temporal.testserver.TestServer;

/**
 * The SDK's in-process Temporal server. It has no port, and keeps nothing: the store is the record.
 */
public final class EmbeddedTemporal implements AutoCloseable {
  private final TestServer.InProcessTestServer server = TestServer.createServer(true, 0);
  private final WorkflowServiceStubs stubs =
      WorkflowServiceStubs.newServiceStubs(
          WorkflowServiceStubsOptions.newBuilder().setChannel(server.getChannel()).build());

  public WorkflowServiceStubs stubs() {
    return stubs;
  }

  @Override
  public void close() {
    stubs.shutdownNow();
    server.close();
  }
}
