package org.indexops.activities.agenda;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.agenda.Step;
import org.indexops.db.agenda.Stop;
import org.indexops.db.agenda.StopStore;

/** Works out a family's next step from its timetable and from what is done. It changes nothing. */
public record Planner(FamilyBooks books) {
  /** Bounds the memory and the transaction of a stretch of closes. */
  private static final int LONGEST_STRETCH = 65;

  public Plan plan() {
    Map<Step.Key, Step> done = books.done();
    List<Task> pending =
        Procedures.ALL.stream()
            .flatMap(procedure -> procedure.tasks(books, done).stream())
            .filter(task -> !done.containsKey(task.step().key()))
            .sorted(Task.ORDER)
            .toList();
    List<Stop> stops = new StopStore(books.sql()).of(books.id());
    Set<String> stopped = stops.stream().map(Stop::cycle).collect(Collectors.toSet());
    boolean over =
        stopped.contains(Stop.WHOLE_FAMILY)
            || (!stops.isEmpty() && books.horizon().liveFrom().isEmpty());
    return new Plan(over ? Optional.empty() : next(pending, stopped), pending, stops);
  }

  private Optional<Task> next(List<Task> pending, Set<String> stopped) {
    Optional<Task> close = pending.stream().filter(task -> task.phase() == Phase.CLOSE).findFirst();
    boolean closesStuck =
        close.filter(task -> stopped.contains(books.label(task.step()))).isPresent();
    LocalDate closed = books.lastClosed();
    for (Task task : firstOfEachCycle(pending)) {
      // A step that waits for a person never holds up the closes.
      if (task.phase() == Phase.CLOSE || !hasCome(task) || task.waitingFor() != null) {
        continue;
      }
      if (task.closeBefore().isAfter(closed)
          && close.filter(this::hasCome).isPresent()
          && !closesStuck) {
        return close.map(
            first ->
                stretch(
                    first,
                    task.phase() == Phase.IN_PASSING
                        ? nextHalt(pending, closed)
                        : task.closeBefore()));
      }
      if (stopped.contains(books.label(task.step()))) {
        closesStuck |= task.phase().pinnedToItsClose();
      } else if (!task.phase().pinnedToItsClose()) {
        return Optional.of(task);
      } else if (!closesStuck && !task.closeBefore().isAfter(closed)) {
        return Optional.of(onItsDay(task, closed));
      }
    }
    return closesStuck
        ? Optional.empty()
        : close.filter(this::hasCome).map(first -> stretch(first, books.horizon().until()));
  }

  /** The first day still to be closed whose holdings some step needs. */
  private LocalDate nextHalt(List<Task> pending, LocalDate closed) {
    return pending.stream()
        .filter(task -> task.phase() != Phase.IN_PASSING && task.phase() != Phase.CLOSE)
        .map(Task::closeBefore)
        .filter(day -> !day.isBefore(closed))
        .min(Comparator.naturalOrder())
        .orElse(books.horizon().until());
  }

  private List<Task> firstOfEachCycle(List<Task> pending) {
    return pending.stream()
        .collect(
            Collectors.toMap(
                task -> books.label(task.step()),
                task -> task,
                BinaryOperator.minBy(Comparator.comparing(task -> task.step().name()))))
        .values()
        .stream()
        .sorted(Task.ORDER)
        .toList();
  }

  private boolean hasCome(Task task) {
    return books.horizon().hasCome(task.step().date(), task.due());
  }

  /**
   * History is closed many days at a time. A live day is closed by itself, since it may have to
   * wait for prices.
   */
  private Task stretch(Task first, LocalDate limit) {
    LocalDate through = first.step().date();
    for (int days = 1; days < LONGEST_STRETCH; days++) {
      LocalDate day = DayCalendar.BUSINESS_DAYS.next(through);
      Instant due = books.times().close().on(day);
      if (day.isAfter(limit) || !books.horizon().hasCome(day, due) || books.horizon().isLive(due)) {
        break;
      }
      through = day;
    }
    return new Task(first.step().on(through), first.due(), Phase.CLOSE, first.deadline(), null);
  }

  private Task onItsDay(Task task, LocalDate closed) {
    if (task.closeBefore().isBefore(closed)) {
      throw new BadDataException(
          "The %s step of %s now falls on %s, but levels are published up to %s. Undo the change of calendar or dates that moved it."
              .formatted(
                  task.step().name().code(), books.label(task.step()), task.step().date(), closed));
    }
    return task;
  }
}
