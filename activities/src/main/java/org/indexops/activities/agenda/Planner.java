package org.indexops.activities.agenda;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.ScheduledStep;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.agenda.Step;
import org.indexops.db.review.PostponementStore;

/** Works out a family's next step from its timetable and from what is done. It changes nothing. */
public record Planner(FamilyBooks books) {
  /** Bounds the memory and the transaction of a stretch of closes. */
  private static final int LONGEST_STRETCH = 65;

  /**
   * Empty once everything up to the end of a day is done. A close's date is the last of its
   * stretch.
   */
  public Optional<Step> next(LocalDate until) {
    Set<Step.Key> done = books.done().keySet();
    Optional<Step> step =
        steps(until).stream().filter(candidate -> !done.contains(candidate.key())).findFirst();
    LocalDate closed = books.lastClosed();
    LocalDate needed =
        step.map(Phase::closeBefore)
            .orElseGet(() -> DayCalendar.BUSINESS_DAYS.previousOrSame(until));
    if (needed.isAfter(closed)) {
      LocalDate through =
          Collections.min(
              List.of(needed, DayCalendar.BUSINESS_DAYS.shift(closed, LONGEST_STRETCH)));
      return Optional.of(
          new Step(
              CycleKind.CLOSE,
              DayCalendar.BUSINESS_DAYS.next(closed).toString(),
              null,
              StepName.CLOSE,
              through));
    }
    if (step.isPresent() && needed.isBefore(closed)) {
      Step missed = step.get();
      throw new BadDataException(
          "The %s step of %s %s now falls on %s, but levels are published up to %s. Undo the change of calendar or dates that moved it."
              .formatted(
                  missed.name().code(),
                  missed.kind().code(),
                  missed.period(),
                  missed.date(),
                  closed));
    }
    return step;
  }

  /** Every step but the closes, done or not, up to the end of a day and in order. */
  public List<Step> steps(LocalDate until) {
    IndexDefinition root = books.facts().family().root();
    List<Step> steps = new ArrayList<>();
    for (ScheduledStep scheduled : books.facts().timetable().steps(root, root.baseDate(), until)) {
      steps.add(Step.of(scheduled));
      if (scheduled.step() == StepName.CUT_OFF) {
        steps.add(
            new Step(
                CycleKind.REVIEW, scheduled.period(), null, StepName.APPROVE, scheduled.date()));
      }
    }
    new PostponementStore(books.sql())
        .of(books.id())
        .forEach(postponed -> steps.addAll(new PostponedPart(books, postponed).steps()));
    return steps.stream().filter(step -> !step.date().isAfter(until)).sorted(Phase.ORDER).toList();
  }
}
