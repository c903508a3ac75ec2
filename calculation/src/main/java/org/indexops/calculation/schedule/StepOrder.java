package org.indexops.calculation.schedule;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calendars.cycle.ZonedTime;
import org.indexops.calendars.market.DayCalendar;

/**
 * The one rule that orders a family's steps, so that timers which fire together, or are long
 * overdue, cannot race. Steps go by their instants and then by their {@link Phase}. One that needs
 * a day's holdings follows that day's close and precedes the next. One that waits for a person
 * holds up only its own cycle.
 *
 * @param closed the last day that has levels
 * @param stopped the cycles that cannot go on until their data is mended or a person lets them
 */
public record StepOrder(
    LocalDate closed, Set<Step.CycleKey> stopped, Horizon horizon, ZonedTime closeTime) {
  /** Bounds the memory and the transaction of a stretch of closes. */
  private static final int LONGEST_STRETCH = 65;

  /** The step to take now, if there is one. A close's date is the last day of its stretch. */
  public Optional<Task> next(List<Task> pending) {
    List<Task> heads = firstOfEachCycle(pending);
    Optional<Task> close = heads.stream().filter(task -> task.phase() == Phase.CLOSE).findFirst();
    boolean closesStuck = close.filter(this::isStopped).isPresent();
    for (Task task : heads) {
      if (task.phase() == Phase.CLOSE || !hasCome(task) || task.waitingFor() != null) {
        continue;
      }
      if (task.closeBefore().isAfter(closed)
          && close.filter(this::hasCome).isPresent()
          && !closesStuck) {
        LocalDate limit = task.phase() == Phase.IN_PASSING ? nextHalt(pending) : task.closeBefore();
        return close.map(first -> stretch(first, limit));
      }
      if (isStopped(task)) {
        closesStuck |= task.phase().pinnedToItsClose();
      } else if (!task.phase().pinnedToItsClose()) {
        return Optional.of(task);
      } else if (!closesStuck && !task.closeBefore().isAfter(closed)) {
        return Optional.of(onItsDay(task));
      }
    }
    return closesStuck
        ? Optional.empty()
        : close.filter(this::hasCome).map(first -> stretch(first, horizon.until()));
  }

  /** Within a cycle, steps go in the order of their names, whatever their dates. */
  public static List<Task> firstOfEachCycle(List<Task> pending) {
    return pending.stream()
        .collect(
            Collectors.toMap(
                task -> task.step().cycle(),
                task -> task,
                BinaryOperator.minBy(Comparator.comparing(task -> task.step().name()))))
        .values()
        .stream()
        .sorted(Task.ORDER)
        .toList();
  }

  /** The first day still to be closed whose holdings some step needs. */
  private LocalDate nextHalt(List<Task> pending) {
    return pending.stream()
        .filter(task -> task.phase() != Phase.IN_PASSING && task.phase() != Phase.CLOSE)
        .map(Task::closeBefore)
        .filter(day -> !day.isBefore(closed))
        .min(Comparator.naturalOrder())
        .orElse(horizon.until());
  }

  private boolean isStopped(Task task) {
    return stopped.contains(task.step().cycle());
  }

  private boolean hasCome(Task task) {
    return horizon.hasCome(task.step().date(), task.due());
  }

  /**
   * History is closed many days at a time. A live day is closed by itself, since it may have to
   * wait for prices.
   */
  private Task stretch(Task first, LocalDate limit) {
    LocalDate through = first.step().date();
    for (int days = 1; days < LONGEST_STRETCH; days++) {
      LocalDate day = DayCalendar.BUSINESS_DAYS.next(through);
      Instant due = closeTime.on(day);
      if (day.isAfter(limit) || !horizon.hasCome(day, due) || horizon.isLive(due)) {
        break;
      }
      through = day;
    }
    return new Task(first.step().on(through), first.due(), Phase.CLOSE, first.deadline(), null);
  }

  private Task onItsDay(Task task) {
    if (task.closeBefore().isBefore(closed)) {
      throw new BadDataException(
          "%s now falls on %s, but levels are published up to %s. Undo the change of calendar or dates that moved it."
              .formatted(StepPhrase.capitalised(task.step().key()), task.step().date(), closed));
    }
    return task;
  }
}
