package org.indexops.calculation.schedule;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import org.indexops.calendars.cycle.ZonedTime;
import org.indexops.calendars.market.DayCalendar;
import org.jspecify.annotations.Nullable;

/**
 * A step that is still to be taken.
 *
 * @param deadline when it is breached, if it is live and not done
 * @param waitingFor who must do what before it can go ahead
 * @param awaited whose move that is; set whenever {@code waitingFor} is
 * @param generation how far below the root the index is whose review it belongs to. Of steps that
 *     are otherwise due together, a parent's goes before its child's
 */
public record Task(
    Step step,
    Instant due,
    Phase phase,
    @Nullable Instant deadline,
    @Nullable String waitingFor,
    @Nullable Awaited awaited,
    int generation) {
  public static final Comparator<Task> ORDER =
      Comparator.comparing(Task::due)
          .thenComparing(Task::phase)
          .thenComparingInt(Task::generation)
          .thenComparing(task -> task.step().kind())
          .thenComparing(task -> task.step().period())
          .thenComparing(
              task -> task.step().index(), Comparator.nullsFirst(Comparator.naturalOrder()))
          .thenComparing(
              task -> task.step().country(), Comparator.nullsFirst(Comparator.naturalOrder()))
          .thenComparing(task -> task.step().name());

  /** One of the family's. */
  public Task(
      Step step,
      Instant due,
      Phase phase,
      @Nullable Instant deadline,
      @Nullable String waitingFor,
      @Nullable Awaited awaited) {
    this(step, due, phase, deadline, waitingFor, awaited, 0);
  }

  /** If it waits, it waits for any operator. */
  public Task(
      Step step,
      Instant due,
      Phase phase,
      @Nullable Instant deadline,
      @Nullable String waitingFor) {
    this(step, due, phase, deadline, waitingFor, waitingFor == null ? null : Awaited.OPERATOR);
  }

  public static Task at(ZonedTime time, Step step, Phase phase) {
    return new Task(step, time.on(step.date()), phase, null, null);
  }

  /** With the end of its day as its deadline. */
  public static Task byEndOfDay(ZonedTime time, Step step, Phase phase) {
    return at(time, step, phase).by(time.endOf(step.date()));
  }

  public Task by(Instant limit) {
    return new Task(step, due, phase, limit, waitingFor, awaited, generation);
  }

  public Task inGeneration(int depth) {
    return new Task(step, due, phase, deadline, waitingFor, awaited, depth);
  }

  /** For any operator. Null means that it does not wait. */
  public Task waitingFor(@Nullable String whom) {
    return waitingFor(whom, Awaited.OPERATOR);
  }

  public Task waitingFor(@Nullable String whom, Awaited whose) {
    return new Task(step, due, phase, deadline, whom, whom == null ? null : whose, generation);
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
