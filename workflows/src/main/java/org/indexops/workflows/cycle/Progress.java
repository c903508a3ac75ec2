package org.indexops.workflows.cycle;

import java.time.Instant;
import java.util.Comparator;
import java.util.stream.Stream;
import org.indexops.calculation.schedule.Awaited;
import org.indexops.calculation.schedule.Deadline;
import org.indexops.calendars.cycle.StepName;
import org.jspecify.annotations.Nullable;

/**
 * The answer to the Query {@code progress}.
 *
 * @param step the next one; null if the cycle has none with a date
 * @param waitsFor what holds the step up, in words
 * @param awaited whose move that is
 * @param nextDeadline the earliest of all its steps, which may have passed
 */
public record Progress(
    String cycle,
    CycleState state,
    @Nullable StepName step,
    @Nullable Instant due,
    @Nullable String waitsFor,
    @Nullable Awaited awaited,
    @Nullable Instant nextDeadline) {

  static Progress of(CycleRef cycle, CycleState state) {
    return new Progress(cycle.label(), state, null, null, null, null, null);
  }

  static Progress of(CycleRef cycle, CycleSchedule schedule) {
    Instant deadline =
        schedule.steps().stream()
            .flatMap(step -> Stream.ofNullable(step.deadline()))
            .map(Deadline::at)
            .min(Comparator.naturalOrder())
            .orElse(null);
    return schedule
        .next()
        .map(
            next ->
                new Progress(
                    cycle.label(),
                    next.state(),
                    next.name(),
                    next.due(),
                    next.waitsFor(),
                    next.awaited(),
                    deadline))
        .orElseGet(
            () ->
                of(cycle, schedule.over() ? CycleState.FINISHED : CycleState.SCHEDULED)
                    .with(schedule.undated()));
  }

  Progress blocked(StepOutcome.Blocked by) {
    return new Progress(cycle, by.state(), step, due, by.reason(), awaited, nextDeadline);
  }

  private Progress with(@Nullable String reason) {
    return new Progress(cycle, state, step, due, reason, awaited, nextDeadline);
  }

  /** For the workflow's current details, which are Markdown. Users' text goes in a code block. */
  String details() {
    return "**%s**%s%s%s"
        .formatted(
            state.code().replace('_', ' '),
            step == null ? "" : ": %s, due %s".formatted(step.code().replace('_', ' '), due),
            nextDeadline == null ? "" : ". Next deadline: " + nextDeadline,
            waitsFor == null ? "" : "\n\n" + waitsFor.indent(4));
  }
}
