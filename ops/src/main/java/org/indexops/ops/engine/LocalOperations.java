package org.indexops.ops.engine;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Consumer;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.decision.TypedArguments;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.output.OutputFolder;
import org.indexops.activities.registry.DecisionTypes;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.activities.step.DecisionSteps;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.notice.NoticeStore;
import org.indexops.intake.LoadSummary;
import org.indexops.reports.export.Export;
import org.indexops.reports.status.Status;
import org.indexops.reports.summary.QuarterSummary;
import org.indexops.reports.summary.ReviewSummary;
import org.indexops.workflows.decision.Instruction;
import org.indexops.workflows.decision.Outcome;

/** Operations on a store that this process has open. */
public record LocalOperations(Engine engine) implements Operations {
  @Override
  public Status status() {
    return Status.read(engine.database().reader(), engine.families(), engine.cycleTypes());
  }

  @Override
  public List<String> preview(Order order) {
    return new DecisionTrial(engine).notices(order).stream().map(NoticeStore.Issued::text).toList();
  }

  @Override
  public Outcome decide(Order order) {
    try {
      DecisionType<?> verb = DecisionTypes.named(order.verb());
      verb.parse(order.arguments());
      String index = order.arguments().get("index");
      Instruction instruction =
          new Instruction(
              order.id(),
              order.verb(),
              index == null ? null : root(index.strip()).value(),
              order.actor().strip(),
              order.reason().strip(),
              TypedArguments.write(order.arguments()));
      Outcome outcome =
          new DecisionSender(engine.client(), engine.taskQueue())
              .send(
                  instruction,
                  DecisionSteps.cycleOf(
                      instruction,
                      verb,
                      engine.taskQueue(),
                      engine.families(),
                      engine.database().reader()));
      if (outcome.accepted()) {
        engine.wakeAll();
      }
      return outcome;
    } catch (Refusal refusal) {
      return new Outcome(false, String.valueOf(refusal.getMessage()));
    }
  }

  @Override
  public LoadSummary load(Path folder, String actor, Consumer<String> progress) {
    LoadSummary summary = engine.loader().load(folder, actor, progress);
    engine.wakeAll();
    return summary;
  }

  @Override
  public ReviewSummary review(String index, YearMonth period) {
    return ReviewSummary.of(
        ReviewRecord.selected(
            engine.families().open(engine.database().reader(), root(index)),
            new IndexId(index),
            period));
  }

  @Override
  public QuarterSummary quarter(String index, String period) {
    return QuarterSummary.of(
        engine.families().open(engine.database().reader(), root(index)),
        period,
        engine.configuration().notices());
  }

  @Override
  public void export(Path out) {
    engine
        .database()
        .readConsistently(
            sql ->
                new Export(sql, engine.families(), new OutputFolder(out)).write(LocalDate.EPOCH));
  }

  private IndexId root(String index) {
    return engine
        .families()
        .rootOf(engine.database().reader(), index)
        .orElseThrow(() -> new Refusal("There is no index %s.".formatted(index)));
  }
}
