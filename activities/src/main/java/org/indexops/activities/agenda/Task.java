package org.indexops.activities.agenda;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import org.indexops.calendars.cycle.ZonedTime;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.agenda.Step;
import org.jspecify.annotations.Nullable;

/**
 * A step on the agenda.
 *
 * @param deadline when it is breached, if it is live and not done
 * @param waitingFor who must do what before it can go ahead
 */
public record Task(
    Step step, Instant due, Phase phase, @Nullable Instant deadline, @Nullable String waitingFor) {
  static final Comparator<Task> ORDER =
      Comparator.comparing(Task::due)
          .thenComparing(Task::phase)
          .thenComparing(task -> task.step().kind())
          .thenComparing(task -> task.step().period())
          .thenComparing(
              task -> task.step().country(), Comparator.nullsFirst(Comparator.naturalOrder()))
          .thenComparing(task -> task.step().name());

  public static Task at(ZonedTime time, Step step, Phase phase) {
    return new Task(step, time.on(step.date()), phase, null, null);
  }

  /** With the end of its day as its deadline. */
  public static Task byEndOfDay(ZonedTime time, Step step, Phase phase) {
    return at(time, step, phase).by(time.endOf(step.date()));
  }

  public Task by(Instant limit) {
    return new Task(step, due, phase, limit, waitingFor);
  }

  public Task waitingFor(@Nullable String whom) {
    return new Task(step, due, phase, deadline, whom);
  }

  /** The last day that should be closed first. */
  LocalDate closeBefore() {
    return switch (phase) {
      case ANY_TIME -> LocalDate.MIN;
      case IN_PASSING, ANNOUNCEMENT -> DayCalendar.BUSINESS_DAYS.previous(step.date());
      default -> DayCalendar.BUSINESS_DAYS.previousOrSame(step.date());
    };
  }
}
