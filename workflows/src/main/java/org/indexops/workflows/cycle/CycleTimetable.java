package org.indexops.workflows.cycle;

import io.temporal.failure.ActivityFailure;
import io.temporal.failure.ApplicationFailure;
import io.temporal.workflow.Workflow;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.indexops.calculation.schedule.Deadline;
import org.indexops.calculation.schedule.StepPhrase;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.activity.ActivityTimeouts;
import org.indexops.workflows.activity.StepFailure;

/**
 * A cycle's hold on time. It reads the dates from the store, sleeps on durable timers, and reads
 * again when one fires or a signal comes. Every wait is a race with the reminders, escalations and
 * deadlines of all the cycle's steps. A step that the store has as done is passed over, so a new
 * workflow can replace a lost one at any point.
 *
 * @param <A> the activities that take the cycle's steps
 */
public final class CycleTimetable<A> {

  private record Moment(Instant at, String what) {}

  private final CycleRef cycle;
  private final Class<A> activities;
  private final ScheduleActivities reader =
      Workflow.newLocalActivityStub(
          ScheduleActivities.class, ActivityTimeouts.local("Read the timetable"));
  private final MovableTimer timer = new MovableTimer();

  private CycleSchedule schedule = new CycleSchedule(Instant.EPOCH, false, List.of(), null, false);
  private long readAt;
  private boolean stale = true;
  private boolean familyChanged;

  private Progress progress;

  CycleTimetable(CycleRef cycle, Class<A> activities) {
    this.cycle = cycle;
    this.activities = activities;
    progress = Progress.of(cycle, CycleState.SCHEDULED);
  }

  /** Sleeps until a step is due, waits for whatever it needs and for its turn, and takes it. */
  public void at(StepName step, BiFunction<A, CycleRef, StepOutcome> activity) {
    do {
      await(step, next -> next.state() != CycleState.AWAITING_DECISION);
    } while (!tryAt(step, activity));
  }

  /** As {@link #at}, but answers false as soon as the step needs a person's decision again. */
  public boolean tryAt(StepName step, BiFunction<A, CycleRef, StepOutcome> activity) {
    while (true) {
      Optional<PendingStep> next =
          await(
              step,
              due ->
                  due.state() == CycleState.RUNNING || due.state() == CycleState.AWAITING_DECISION);
      if (next.isEmpty()) {
        return true;
      } else if (next.get().state() == CycleState.AWAITING_DECISION) {
        return false;
      } else if (take(step, activity)) {
        return true;
      }
    }
  }

  /**
   * Waits for the decision that a step needs, if it needs one. False if its deadline comes first.
   */
  public boolean awaitDecision(StepName step) {
    return await(
            step,
            next -> next.state() != CycleState.AWAITING_DECISION || next.overdue(schedule.now()))
        .filter(next -> next.state() == CycleState.AWAITING_DECISION)
        .isEmpty();
  }

  /** After a missed deadline, waits until the step has a new one or may go ahead without. */
  public void awaitMoveOrWaiver(StepName step) {
    await(
        step,
        next -> next.state() != CycleState.AWAITING_DECISION || !next.overdue(schedule.now()));
  }

  /** For a cycle whose steps recur: the next one to fall due. Empty when the cycle is over. */
  public Optional<StepName> awaitNext() {
    await(
        () ->
            schedule.over()
                || schedule.next().filter(next -> next.state() == CycleState.RUNNING).isPresent());
    return schedule.next().map(PendingStep::name);
  }

  /** Tries a step that is due, once. Answers whether it is done. */
  public boolean take(StepName step, BiFunction<A, CycleRef, StepOutcome> activity) {
    StepOutcome outcome = attempt(step, activity);
    stale = true;
    if (outcome instanceof StepOutcome.Blocked blocked
        && blocked.state() == CycleState.AWAITING_LOCK) {
      // Waiting here, and not in the activity, leaves the worker to other families.
      show(progress.blocked(blocked));
      timer.pauseForLock();
      Workflow.await(timer::hasFired);
      return false;
    }
    timer.lockTaken();
    familyChanged = true;
    return outcome instanceof StepOutcome.Done;
  }

  /** Asks the store something that decides a branch. */
  public <T> T ask(String question, BiFunction<A, CycleRef, T> activity) {
    return activity.apply(
        Workflow.newActivityStub(activities, ActivityTimeouts.bookkeeping(question)), cycle);
  }

  /** Starts a cycle that follows from this one. */
  public void start(CycleRef other) {
    bookkeeping("Start " + other.label()).start(other);
  }

  /** Ends the cycle. If it has been given another step meanwhile, it starts again from the top. */
  public void end() {
    do {
      await(() -> true);
      if (schedule.next().isPresent()) {
        startAgain();
      }
      show(Progress.of(cycle, CycleState.FINISHED));
      tellCalendar(calendar -> calendar.ended(cycle.label()));
      Workflow.await(Workflow::isEveryHandlerFinished);
    } while (stale);
  }

  void refresh() {
    stale = true;
  }

  Progress progress() {
    return progress;
  }

  /** Empty if the step is done, or is not one that this cycle takes. */
  private Optional<PendingStep> await(StepName step, Predicate<PendingStep> reached) {
    await(
        () ->
            schedule.over()
                || schedule
                    .next()
                    .filter(next -> next.name() != step || reached.test(next))
                    .isPresent());
    if (schedule.next().filter(next -> next.name().compareTo(step) < 0).isPresent()) {
      startAgain();
    }
    return schedule.next().filter(next -> next.name() == step);
  }

  private void await(BooleanSupplier reached) {
    while (true) {
      while (stale) {
        stale = false;
        readAt = Workflow.currentTimeMillis();
        schedule = reader.read(cycle);
        show(Progress.of(cycle, schedule));
        raiseAlerts();
      }
      if (Workflow.getInfo().isContinueAsNewSuggested()) {
        startAgain();
      }
      if (reached.getAsBoolean()) {
        return;
      }
      sleep();
    }
  }

  /** Before any step, so that one made up after downtime still leaves its breach. */
  private void raiseAlerts() {
    for (PendingStep step : schedule.steps()) {
      step.alerts(schedule.now())
          .forEach(
              (stage, at) -> {
                if (!at.isAfter(schedule.now())) {
                  bookkeeping(alertOf(stage, step)).alert(cycle, step.name(), stage);
                }
              });
    }
  }

  private void sleep() {
    if (familyChanged) {
      tellCalendar(FamilyCalendarWorkflow::wake);
    }
    nextMoment()
        .ifPresentOrElse(
            moment ->
                timer.set(
                    Duration.between(schedule.now(), moment.at())
                        .minusMillis(Workflow.currentTimeMillis() - readAt),
                    moment.what() + ", " + moment.at()),
            timer::clear);
    Workflow.await(() -> stale || timer.hasFired());
    stale = true;
  }

  private Optional<Moment> nextMoment() {
    return schedule.steps().stream()
        .filter(step -> schedule.live())
        .flatMap(
            step ->
                Stream.concat(
                    Stream.of(new Moment(step.due(), phrase(step.name()))),
                    step.alerts(schedule.now()).entrySet().stream()
                        .map(alert -> new Moment(alert.getValue(), alertOf(alert.getKey(), step)))))
        .filter(moment -> moment.at().isAfter(schedule.now()))
        .min(Comparator.comparing(Moment::at));
  }

  /** After a failure the workflow stays, for a person to mend the cause and retry. */
  private StepOutcome attempt(StepName step, BiFunction<A, CycleRef, StepOutcome> activity) {
    try {
      return activity.apply(
          Workflow.newActivityStub(activities, ActivityTimeouts.step(phrase(step))), cycle);
    } catch (ActivityFailure failure) {
      StepFailure kind = StepFailure.FAULT;
      String message = "The step was interrupted, or ran out of time.";
      if (failure.getCause() instanceof ApplicationFailure cause) {
        kind = StepFailure.BAD_DATA.name().equals(cause.getType()) ? StepFailure.BAD_DATA : kind;
        message = cause.getOriginalMessage();
      }
      bookkeeping("Record the failure").halt(cycle, kind, message);
      return new StepOutcome.Blocked(CycleState.BLOCKED, message);
    }
  }

  private void show(Progress now) {
    progress = now;
    Workflow.setCurrentDetails(now.details());
    if (schedule.searchable()) {
      CycleSearchAttributes.set(cycle, now.state());
    }
  }

  private void startAgain() {
    tellCalendar(FamilyCalendarWorkflow::wake);
    Workflow.await(Workflow::isEveryHandlerFinished);
    Workflow.continueAsNew(cycle);
  }

  private void tellCalendar(Consumer<FamilyCalendarWorkflow> signal) {
    familyChanged = false;
    try {
      signal.accept(
          Workflow.newExternalWorkflowStub(
              FamilyCalendarWorkflow.class, cycle.family().calendarId()));
    } catch (ApplicationFailure notRunning) {
      Workflow.getLogger(CycleTimetable.class)
          .info("The family's calendar is not running; it reads the store when it starts.");
    }
  }

  private String phrase(StepName step) {
    return StepPhrase.capitalised(cycle.step(step));
  }

  private String alertOf(Deadline.Stage stage, PendingStep step) {
    return switch (stage) {
          case REMINDER -> "Reminder of ";
          case AT_RISK -> "Escalation of ";
          case BREACH -> "Deadline of ";
        }
        + StepPhrase.of(cycle.step(step.name()));
  }

  private static ScheduleActivities bookkeeping(String summary) {
    return Workflow.newActivityStub(
        ScheduleActivities.class, ActivityTimeouts.bookkeeping(summary));
  }
}
