package org.indexops.ops.engine;

import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.temporal.api.workflowservice.v1.CountWorkflowExecutionsRequest;
import io.temporal.client.WorkflowClient;
import io.temporal.client.WorkflowExecutionMetadata;
import io.temporal.client.WorkflowNotFoundException;
import io.temporal.client.WorkflowTargetOptions;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.indexops.workflows.cycle.CycleSearchAttributes;

/**
 * What a real Temporal server can do and the in-process one cannot: list workflows, and search
 * them.
 */
final class TemporalNamespace {
  private static final Duration ASK_EVERY = Duration.ofMinutes(1);

  private final WorkflowClient client;
  private final String taskQueue;
  private boolean searchable;
  private long askAt = System.nanoTime();

  TemporalNamespace(WorkflowClient client, String taskQueue) {
    this.client = client;
    this.taskQueue = taskQueue;
  }

  /**
   * Ends the store's workflows whose types this release does not have. The family calendars start
   * new ones, which pass over the steps that are done.
   *
   * @return their ids
   */
  List<String> endWorkflowsOtherThan(Set<String> types) {
    List<WorkflowExecutionMetadata> old;
    try {
      old =
          client
              .listExecutions(
                  "TaskQueue = '%s' AND ExecutionStatus = 'Running'".formatted(taskQueue))
              .filter(running -> !types.contains(running.getWorkflowType()))
              .toList();
    } catch (StatusRuntimeException e) {
      if (e.getStatus().getCode() == Status.Code.UNIMPLEMENTED) {
        return List.of();
      }
      throw e;
    }
    for (WorkflowExecutionMetadata running : old) {
      try {
        client
            .newUntypedWorkflowStub(
                WorkflowTargetOptions.newBuilder()
                    .setWorkflowExecution(running.getExecution())
                    .build())
            .terminate("Replaced from the store by a newer release");
      } catch (WorkflowNotFoundException e) {
        // Another worker was first.
      }
    }
    return old.stream().map(running -> running.getExecution().getWorkflowId()).toList();
  }

  /** Asked by a query, since a worker may not be allowed to list the attributes themselves. */
  synchronized boolean hasSearchAttributes() {
    if (System.nanoTime() - askAt >= 0) {
      askAt = System.nanoTime() + ASK_EVERY.toNanos();
      try {
        client
            .getWorkflowServiceStubs()
            .blockingStub()
            .withDeadlineAfter(2, TimeUnit.SECONDS)
            .countWorkflowExecutions(
                CountWorkflowExecutionsRequest.newBuilder()
                    .setNamespace(client.getOptions().getNamespace())
                    .setQuery(
                        CycleSearchAttributes.NAMES.stream()
                            .map(name -> name + " = 'none'")
                            .collect(Collectors.joining(" AND ")))
                    .build());
        searchable = true;
      } catch (StatusRuntimeException e) {
        searchable = false;
      }
    }
    return searchable;
  }
}
