package org.indexops.ops.live;

import io.temporal.api.enums.v1.EventType;
import io.temporal.client.WorkflowClient;
import io.temporal.common.WorkflowExecutionHistory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;

/**
 * The checked-in workflow histories. With {@code -Dindexops.recordHistories=NAME}, the live tests
 * add {@code TYPE-NAME.json} for each type of workflow, keeping the longest that ran to its end.
 */
final class Histories {
  static final Path FOLDER = Path.of("src/test/resources/histories");

  private Histories() {}

  static void recordIfAsked(WorkflowClient client, Collection<String> workflowIds) {
    String name = System.getProperty("indexops.recordHistories");
    if (name == null) {
      return;
    }
    try {
      for (String id : workflowIds) {
        record(client, id, name);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds {@code TYPE-NAME-open.json} for each type that has a workflow still running. */
  static void recordOpen(WorkflowClient client, Collection<String> workflowIds, String name)
      throws IOException {
    for (String id : workflowIds) {
      WorkflowExecutionHistory history = client.fetchHistory(id);
      if (history.getLastEvent().getEventType()
          != EventType.EVENT_TYPE_WORKFLOW_EXECUTION_COMPLETED) {
        Files.writeString(
            FOLDER.resolve(typeOf(history) + "-" + name + "-open.json"),
            history.toJson(true) + "\n");
      }
    }
  }

  static String typeOf(WorkflowExecutionHistory history) {
    return history
        .getEvents()
        .get(0)
        .getWorkflowExecutionStartedEventAttributes()
        .getWorkflowType()
        .getName();
  }

  private static void record(WorkflowClient client, String id, String name) throws IOException {
    WorkflowExecutionHistory history;
    try {
      history = client.fetchHistory(id);
    } catch (RuntimeException e) {
      return; // It ran on a server whose state the test has since thrown away.
    }
    Path file = Files.createDirectories(FOLDER).resolve(typeOf(history) + "-" + name + ".json");
    String json = history.toJson(false);
    if (!json.contains("stackTrace")
        && json.length() < 100_000
        && (!Files.exists(file)
            || merit(history) > merit(WorkflowExecutionHistory.fromJson(Files.readString(file))))) {
      Files.writeString(file, json + "\n");
    }
  }

  private static int merit(WorkflowExecutionHistory history) {
    return history.getEvents().size()
        + (history.getLastEvent().getEventType()
                == EventType.EVENT_TYPE_WORKFLOW_EXECUTION_COMPLETED
            ? 10_000
            : 0);
  }
}
