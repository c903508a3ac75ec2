package org.indexops.reports.audit;

import java.util.List;
import org.indexops.calendars.cycle.Coded;

/**
 * One published result, calculated again from the inputs and the definition as they were known
 * then.
 *
 * @param compared how many levels, holdings, decisions, figures, restated months or freeze reviews
 */
public record ReplicatedResult(
    Kind kind,
    String subject,
    long batch,
    int definition,
    long compared,
    List<String> differences) {
  /** What was calculated again. */
  public enum Kind implements Coded {
    LEVELS,
    RESTATED_LEVELS,
    SELECTION,
    IMPLEMENTATION,
    PUBLICATION,
    RESTATEMENTS,
    FREEZE_EVIDENCE
  }

  public boolean matches() {
    return differences.isEmpty();
  }
}
