package org.indexops.workflows.cycle;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the store says of one cycle, at an instant of the business clock.
 *
 * @param live false in a backfill, which needs no timers
 * @param steps those not done, in order
 * @param undated why it goes on although it has no step to list; null if it does not
 * @param searchable whether the Temporal server has our search attributes
 */
public record CycleSchedule(
    Instant now,
    boolean live,
    List<PendingStep> steps,
    @Nullable String undated,
    boolean searchable) {
  Optional<PendingStep> next() {
    return steps.stream().findFirst();
  }

  boolean over() {
    return steps.isEmpty() && undated == null;
  }
}
