package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.temporal.common.WorkflowExecutionHistory;
import io.temporal.common.metadata.POJOWorkflowInterfaceMetadata;
import io.temporal.testing.WorkflowReplayer;
import io.temporal.workflow.WorkflowInit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.indexops.calendars.cycle.StepName;
import org.indexops.ops.engine.Engine;
import org.indexops.workflows.cycle.Cycle;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.gics.GicsActivities;
import org.indexops.workflows.gics.GicsWorkflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A running workflow outlives a release, so every history that was ever checked in must replay. */
class ReplayTest {
  static List<Path> histories() throws IOException {
    try (Stream<Path> files = Files.list(Histories.FOLDER)) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("histories")
  void replays(Path file) throws Exception {
    List<Class<?>> workflows = Engine.workflows();
    WorkflowReplayer.replayWorkflowExecution(
        read(file),
        workflows.get(0),
        workflows.subList(1, workflows.size()).toArray(Class<?>[]::new));
  }

  @Test
  void everyTypeHasAHistory() throws IOException {
    Set<String> recorded = new HashSet<>();
    for (Path file : histories()) {
      recorded.add(Histories.typeOf(read(file)));
    }
    assertThat(recorded)
        .containsAll(
            Engine.workflows().stream()
                .map(
                    type ->
                        POJOWorkflowInterfaceMetadata.newInstance(type.getInterfaces()[0])
                            .getWorkflowType()
                            .orElseThrow())
                .toList());
  }

  @Test
  void aChangedWorkflowIsCaught() throws IOException {
    WorkflowExecutionHistory history =
        read(
            histories().stream()
                .filter(file -> file.getFileName().toString().startsWith("gics"))
                .findFirst()
                .orElseThrow());
    assertThatThrownBy(() -> WorkflowReplayer.replayWorkflowExecution(history, Hasty.class))
        .hasStackTraceContaining("TMPRL1100");
  }

  /** Implements where the real one announces. */
  public static final class Hasty extends Cycle<GicsActivities> implements GicsWorkflow {
    @WorkflowInit
    public Hasty(CycleRef month) {
      super(month, GicsActivities.class);
    }

    @Override
    public void run(CycleRef month) {
      timetable.at(StepName.ANNOUNCE_FIRST, GicsActivities::implement);
    }
  }

  private static WorkflowExecutionHistory read(Path file) throws IOException {
    return WorkflowExecutionHistory.fromJson(Files.readString(file));
  }
}
