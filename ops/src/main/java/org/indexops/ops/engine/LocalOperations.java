package org.indexops.ops.engine;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.Consumer;
import org.indexops.activities.agenda.Loads;
import org.indexops.activities.decision.Refusal;
import org.indexops.activities.decision.TypedArguments;
import org.indexops.activities.decision.Verb;
import org.indexops.activities.decision.Verbs;
import org.indexops.activities.export.Export;
import org.indexops.activities.export.OutputFolder;
import org.indexops.activities.privateassets.QuarterSheet;
import org.indexops.activities.review.ReviewSheet;
import org.indexops.activities.status.Status;
import org.indexops.calculation.index.IndexId;
import org.indexops.intake.LoadSummary;
import org.indexops.workflows.decision.Instruction;
import org.indexops.workflows.decision.Outcome;

/** Operations on a store that this process has open. */
public record LocalOperations(Engine engine) implements Operations {
  @Override
  public Status status() {
    return Status.read(engine.database().reader(), engine.families());
  }

  @Override
  public Outcome decide(Order order) {
    try {
      Verb<?> verb = Verbs.named(order.verb());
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
      Outcome outcome = new Messenger(engine.client(), engine.taskQueue()).send(instruction, verb);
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
    LoadSummary summary =
        new Loads(engine.database(), engine.families()).load(folder, actor, progress);
    engine.wakeAll();
    return summary;
  }

  @Override
  public ReviewSheet review(String index, YearMonth period) {
    return ReviewSheet.of(engine.families().open(engine.database().reader(), root(index)), period);
  }

  @Override
  public QuarterSheet quarter(String index, String period) {
    return QuarterSheet.of(engine.families().open(engine.database().reader(), root(index)), period);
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
