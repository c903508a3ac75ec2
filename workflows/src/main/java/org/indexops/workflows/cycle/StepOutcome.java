package org.indexops.workflows.cycle;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a step's activity answers. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "outcome")
@JsonSubTypes({
  @JsonSubTypes.Type(value = StepOutcome.Done.class, name = "done"),
  @JsonSubTypes.Type(value = StepOutcome.Blocked.class, name = "blocked"),
  @JsonSubTypes.Type(value = StepOutcome.Moved.class, name = "moved")
})
public sealed interface StepOutcome {
  /** Stored with its audit entry, by this attempt or an earlier one. */
  record Done(String summary) implements StepOutcome {}

  /** Nothing was done, and {@code reason} says what the step waits for. */
  record Blocked(CycleState state, String reason) implements StepOutcome {}

  /**
   * Its date has changed since the timer was set. {@code to} is null if it is off the timetable.
   */
  record Moved(@Nullable LocalDate to) implements StepOutcome {}
}
