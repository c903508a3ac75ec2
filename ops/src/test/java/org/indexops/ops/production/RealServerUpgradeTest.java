package org.indexops.ops.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.ops.production.FaultTest.await;

import io.temporal.api.enums.v1.IndexedValueType;
import io.temporal.api.enums.v1.WorkflowExecutionStatus;
import io.temporal.api.operatorservice.v1.AddSearchAttributesRequest;
import io.temporal.api.operatorservice.v1.OperatorServiceGrpc;
import io.temporal.client.WorkflowClient;
import io.temporal.client.WorkflowExecutionMetadata;
import io.temporal.client.WorkflowOptions;
import io.temporal.client.WorkflowStub;
import io.temporal.client.WorkflowTargetOptions;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.indexops.activities.step.FamilySchedule;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.schedule.Awaited;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.Database;
import org.indexops.db.backup.Archive;
import org.indexops.db.backup.Restore;
import org.indexops.db.embedded.ScratchDatabases;
import org.indexops.ops.Output;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.engine.LocalOperations;
import org.indexops.ops.engine.Operations;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.indexops.ops.settings.Configuration;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.CycleSearchAttributes;
import org.indexops.workflows.cycle.CycleWorkflow;
import org.indexops.workflows.cycle.FamilyRef;
import org.indexops.workflows.cycle.Progress;
import org.indexops.workflows.decision.Outcome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * The store of 0.1.0 has CLASSIC's May review past its cut-off and awaiting approval. A real server
 * still runs that release's workflows for it, under their old types and ids.
 */
@Tag("slow")
class RealServerUpgradeTest {
  private static final Path RELEASE = Path.of("src/test/resources/releases/0.1.0");
  private static final String REVIEW = "review/CLASSIC/2024-05";

  @TempDir Path scratch;

  @Test
  @Timeout(value = 10, unit = TimeUnit.MINUTES)
  void anOpenReviewFinishesWithNothingRepeatedOrLost() throws Exception {
    DataSource source = ScratchDatabases.unmigrated();
    try (Archive archive = Archive.open(RELEASE.resolve("store.zip"))) {
      new Restore(archive, source).run("restorer");
    }
    try (TemporalServer temporal = new TemporalServer(scratch);
        Database database = Database.open(source);
        Engine engine =
            new Engine(
                database,
                temporal.client(),
                Configuration.builtIn(),
                Clock.systemUTC(),
                (id, text) -> {})) {
      WorkflowClient client = engine.client();
      addSearchAttributes(client);
      CycleRef review =
          new CycleRef(
              new FamilyRef("CLASSIC", engine.taskQueue()), CycleKind.REVIEW, "2024-05", null);
      List<WorkflowStub> old =
          List.of(
              startOld(engine, "AgendaWorkflow", "agenda/CLASSIC@" + engine.taskQueue(), "wake"),
              startOld(engine, "ReviewWorkflow", review.workflowId(), "due"));
      await(
          () ->
              running(client, "WorkflowType IN ('AgendaWorkflow', 'ReviewWorkflow')").size() == 2);
      setClock(engine, "2024-06-04T12:00:00Z");
      Operations operations = new LocalOperations(engine);

      engine.startWorker();
      engine.serve();
      operations.load(
          Market.write(
              scratch,
              Map.of("prices_june.csv", Files.readString(RELEASE.resolve("prices_june.csv")))),
          "loader",
          line -> {});

      assertThat(old)
          .allMatch(
              workflow ->
                  workflow.describe().getStatus()
                      == WorkflowExecutionStatus.WORKFLOW_EXECUTION_STATUS_TERMINATED);
      await(
          () ->
              running(
                      client,
                      "IndexFamily = 'CLASSIC' AND CycleKind = 'review' AND CycleState = 'awaiting_decision'")
                  .contains(review.workflowId()));
      assertThat(
              client
                  .newUntypedWorkflowStub(review.workflowId())
                  .query(CycleWorkflow.PROGRESS, Progress.class))
          .extracting(Progress::step, progress -> progress.awaited().party())
          .containsExactly(StepName.ANNOUNCE, Awaited.Party.APPROVER);

      decide(operations, "review approve", "index=CLASSIC period=2024-05 version=2");
      decide(operations, "closure reopen", "country=JP date=2024-06-05");
      for (String instant : List.of("2024-06-06T21:05:00Z", "2024-06-20T22:35:00Z")) {
        setClock(engine, instant);
        engine.wakeAll();
        await(
            () ->
                FamilySchedule.of(
                        engine.families().open(database.reader(), new IndexId("CLASSIC")),
                        engine.cycleTypes())
                    .isSettled());
      }
      client.newUntypedWorkflowStub(review.workflowId()).getResult(Void.class);
      await(
          () ->
              running(client, "WorkflowType = 'review'")
                  .contains("review/CLASSIC/2024-08@" + engine.taskQueue()));

      operations.export(scratch.resolve("out"));
      Output out = new Output(scratch.resolve("out"));
      assertThat(
              out.text("audit.jsonl")
                  .lines()
                  .filter(entry -> entry.contains("\"subject\":\"" + REVIEW + "\""))
                  .toList())
          .extracting(entry -> entry.replaceAll(".*\"action\":\"([^\"]*)\".*", "$1"))
          .containsOnlyOnce(
              "review.cut_off", "decision.review.approve", "review.announce", "review.implement");
      try (FileSystem released =
          FileSystems.newFileSystem(RELEASE.resolve("continued-export.zip"))) {
        assertThat(changes(out)).isNotEmpty().isEqualTo(changes(new Output(released.getPath("/"))));
      }
    }
  }

  private static void decide(Operations operations, String decision, String arguments) {
    Outcome outcome =
        operations.decide(
            new Operations.Order(
                decision, decision, LiveFixture.parse(arguments), "approver", "Agreed"));
    assertThat(outcome.accepted()).as(outcome.message()).isTrue();
  }

  private static List<String> changes(Output out) {
    return out
        .lines("changes.csv", "index_id", "effective", "announced", "security_id", "change")
        .stream()
        .filter(change -> change.startsWith("CLASSIC 2024-06-20"))
        .toList();
  }

  private static WorkflowStub startOld(Engine engine, String type, String id, String signal) {
    WorkflowStub stub =
        engine
            .client()
            .newUntypedWorkflowStub(
                type,
                WorkflowOptions.newBuilder()
                    .setWorkflowId(id)
                    .setTaskQueue(engine.taskQueue())
                    .build());
    return engine
        .client()
        .newUntypedWorkflowStub(
            WorkflowTargetOptions.newBuilder()
                .setWorkflowExecution(stub.signalWithStart(signal, new Object[0], new Object[0]))
                .build());
  }

  private static void addSearchAttributes(WorkflowClient client) {
    AddSearchAttributesRequest.Builder request =
        AddSearchAttributesRequest.newBuilder().setNamespace("default");
    CycleSearchAttributes.NAMES.forEach(
        name -> request.putSearchAttributes(name, IndexedValueType.INDEXED_VALUE_TYPE_KEYWORD));
    OperatorServiceGrpc.newBlockingStub(client.getWorkflowServiceStubs().getRawChannel())
        .addSearchAttributes(request.build());
  }

  private static List<String> running(WorkflowClient client, String query) {
    return client
        .listExecutions(query + " AND ExecutionStatus = 'Running'")
        .map(WorkflowExecutionMetadata::getExecution)
        .map(execution -> execution.getWorkflowId())
        .toList();
  }

  private static void setClock(Engine engine, String instant) {
    engine.database().write(sql -> engine.families().clock().set(sql, Instant.parse(instant)));
  }
}
