package org.indexops.ops.engine;

import io.temporal.api.enums.v1.WorkflowIdConflictPolicy;
import io.temporal.client.UpdateOptions;
import io.temporal.client.WorkflowClient;
import io.temporal.client.WorkflowNotFoundException;
import io.temporal.client.WorkflowOptions;
import io.temporal.client.WorkflowUpdateException;
import io.temporal.client.WorkflowUpdateStage;
import io.temporal.failure.ApplicationFailure;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.indexops.db.StoreException;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.decision.DeskWorkflow;
import org.indexops.workflows.decision.Instruction;
import org.indexops.workflows.decision.Outcome;
import org.indexops.workflows.decision.TakesDecisions;

/**
 * Sends a decision, as an Update, to its cycle's workflow if that is running, and otherwise to the
 * desk.
 */
record DecisionSender(WorkflowClient client, String taskQueue) {
  private static final int PATIENCE_SECONDS = 120;

  Outcome send(Instruction instruction, Optional<CycleRef> cycle) {
    try {
      return CompletableFuture.supplyAsync(
              () -> deliver(instruction, cycle), DecisionSender::onItsOwnThread)
          .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw unanswered(instruction, e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof WorkflowUpdateException failure
          && failure.getCause() instanceof ApplicationFailure invalid
          && IllegalArgumentException.class.getName().equals(invalid.getType())) {
        return new Outcome(false, invalid.getOriginalMessage());
      }
      throw unanswered(instruction, e);
    } catch (TimeoutException e) {
      throw unanswered(instruction, e);
    }
  }

  private Outcome deliver(Instruction instruction, Optional<CycleRef> cycle) {
    try {
      return cycle
          .map(running -> update(running.workflowId(), instruction))
          .orElseGet(() -> toDesk(instruction));
    } catch (WorkflowNotFoundException e) {
      return toDesk(instruction);
    }
  }

  private Outcome toDesk(Instruction instruction) {
    String id = "desk@" + taskQueue;
    WorkflowOptions options =
        WorkflowOptions.newBuilder()
            .setWorkflowId(id)
            .setTaskQueue(taskQueue)
            .setWorkflowIdConflictPolicy(
                WorkflowIdConflictPolicy.WORKFLOW_ID_CONFLICT_POLICY_USE_EXISTING)
            .build();
    client.newUntypedWorkflowStub(DeskWorkflow.class.getSimpleName(), options).start();
    return update(id, instruction);
  }

  /**
   * The Update's id is a new one each time: the store remembers only what was accepted, and a
   * refusal may not hold next time.
   */
  private Outcome update(String workflowId, Instruction instruction) {
    UpdateOptions<Outcome> options =
        UpdateOptions.newBuilder(Outcome.class)
            .setUpdateName(TakesDecisions.DECIDE)
            .setWaitForStage(WorkflowUpdateStage.COMPLETED)
            .build();
    return client.newUntypedWorkflowStub(workflowId).startUpdate(options, instruction).getResult();
  }

  private static void onItsOwnThread(Runnable work) {
    Thread thread = new Thread(work, "decision");
    thread.setDaemon(true);
    thread.start();
  }

  private static StoreException unanswered(Instruction instruction, Exception cause) {
    Throwable root = cause;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return new StoreException(
        "The decision got no answer (%s), and may or may not have been made. Check that a worker is running, then send it again with the id %s: that is safe."
            .formatted(
                Objects.requireNonNullElse(root.getMessage(), "timed out"), instruction.id()),
        cause);
  }
}
