package org.indexops.ops.engine;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.indexops.intake.LoadSummary;
import org.indexops.reports.status.Status;
import org.indexops.reports.summary.QuarterSummary;
import org.indexops.reports.summary.ReviewSummary;
import org.indexops.workflows.decision.Outcome;

/** What people do to a store, whether this process has it open or a running service does. */
public interface Operations {
  /**
   * A decision as a person gave it.
   *
   * @param id sending the same id again changes nothing
   * @param arguments as typed, by the names of {@link DecisionType#arguments}
   */
  record Order(
      String id, String verb, Map<String, String> arguments, String actor, String reason) {}

  Status status();

  /** Answers only once the store has committed the decision, or refused it. */
  Outcome decide(Order order);

  /**
   * The text of each notice that a decision would send at once. It decides nothing. Throws {@code
   * Refusal}.
   */
  List<String> preview(Order order);

  /** Throws {@code BadInputException}, having stored nothing. */
  LoadSummary load(Path folder, String actor, Consumer<String> progress);

  /** A review's proposal and approval. Throws {@code Refusal} if it has none. */
  ReviewSummary review(String index, YearMonth period);

  /**
   * A private index's quarter: its collection, draft and approval. Throws {@code Refusal} if there
   * is none.
   */
  QuarterSummary quarter(String index, String period);

  /** Writes the output folder. */
  void export(Path out);
}
