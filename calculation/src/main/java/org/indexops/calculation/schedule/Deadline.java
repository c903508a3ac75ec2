package org.indexops.calculation.schedule;

import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.cycle.StepTimes;
import org.jspecify.annotations.Nullable;

/**
 * When a live step must be done, and when people are told that it is coming.
 *
 * @param reminder null for a close, which comes every day and raises its own alert when it stops
 * @param escalation null unless something holds the step up
 */
public record Deadline(Instant at, @Nullable Instant reminder, @Nullable Instant escalation) {
  /** From the mildest. */
  public enum Stage implements Coded {
    REMINDER,
    AT_RISK,
    BREACH
  }

  /** History has no deadlines. */
  public static Optional<Deadline> of(Task task, boolean heldUp, Horizon horizon, StepTimes times) {
    boolean warns = task.phase() != Phase.CLOSE;
    return Optional.ofNullable(task.deadline())
        .filter(at -> horizon.isLive(task.due()))
        .map(
            at ->
                new Deadline(
                    at,
                    warns ? at.minus(times.reminder()) : null,
                    warns && heldUp ? at.minus(times.escalation()) : null));
  }

  /** When each alert falls due. Once the deadline has passed, only its breach is worth saying. */
  public Map<Stage, Instant> alerts(Instant now) {
    Map<Stage, Instant> alerts = new EnumMap<>(Stage.class);
    if (reminder != null && at.isAfter(now)) {
      alerts.put(Stage.REMINDER, reminder);
    }
    if (escalation != null && at.isAfter(now)) {
      alerts.put(Stage.AT_RISK, escalation);
    }
    alerts.put(Stage.BREACH, at);
    return alerts;
  }
}
