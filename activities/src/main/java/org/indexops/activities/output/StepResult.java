package org.indexops.activities.output;

import org.indexops.db.schedule.Stop;
import org.jspecify.annotations.Nullable;

/** What came of trying a step. {@code summary} is a line for whoever is watching. */
public record StepResult(String summary, @Nullable Record detail, Stop.@Nullable Kind stop) {
  /** Done, with the detail of its audit entry. */
  public StepResult(String summary, Record detail) {
    this(summary, detail, null);
  }

  /** Not done: the cycle stops until a load, a decision or a retry. */
  public static StepResult stopped(Stop.Kind kind, String message) {
    return new StepResult(message, null, kind);
  }
}
