package org.indexops.workflows.cycle;

import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.indexops.calculation.schedule.Awaited;
import org.indexops.calculation.schedule.Deadline;
import org.indexops.calendars.cycle.StepName;
import org.jspecify.annotations.Nullable;

/**
 * One line of a cycle's timetable.
 *
 * @param waitsFor what holds it up, in words
 * @param awaited whose move that is
 * @param alerted the alerts of its deadline that have been raised
 */
public record PendingStep(
    StepName name,
    LocalDate date,
    Instant due,
    CycleState state,
    @Nullable String waitsFor,
    @Nullable Awaited awaited,
    @Nullable Deadline deadline,
    Set<Deadline.Stage> alerted) {
  /** When each alert that is still to be raised falls due. */
  public Map<Deadline.Stage, Instant> alerts(Instant now) {
    Map<Deadline.Stage, Instant> alerts =
        deadline == null ? new EnumMap<>(Deadline.Stage.class) : deadline.alerts(now);
    alerts.keySet().removeAll(alerted);
    return alerts;
  }

  boolean overdue(Instant now) {
    return deadline != null && !deadline.at().isAfter(now);
  }
}
