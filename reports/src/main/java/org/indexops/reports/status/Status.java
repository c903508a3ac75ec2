package org.indexops.reports.status;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.indexops.activities.family.Families;
import org.indexops.activities.family.FamilyTimeline;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.step.CycleTypes;
import org.indexops.activities.step.FamilySchedule;
import org.indexops.activities.warning.OpenWarnings;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.schedule.Awaited;
import org.indexops.calculation.schedule.Horizon;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.CalendarException;
import org.indexops.db.alert.Alert;
import org.indexops.db.alert.AlertStore;
import org.indexops.db.schedule.LiveStore;
import org.indexops.db.schedule.Stop;
import org.indexops.db.warning.WarningFilter;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** The state of every family at one instant of the business clock. */
public record Status(
    Instant now,
    boolean rehearsal,
    List<FamilyStatus> families,
    List<AlertLine> alerts,
    OpenWarnings warnings) {
  private static final int ALERTS_SHOWN = 20;

  /** From the most urgent down. */
  public enum State implements Coded {
    FAILED,
    LATE,
    WAITING,
    DUE,
    UPCOMING
  }

  /**
   * One step that is not done. {@code detail} says whom it waits for, or why it stopped, and {@code
   * awaited} whose move that is.
   */
  public record Item(
      String cycle,
      CycleKind kind,
      String period,
      StepName step,
      LocalDate date,
      Instant due,
      @Nullable Instant deadline,
      State state,
      @Nullable String detail,
      @Nullable Awaited awaited) {
    /** If it waits, it waits for any operator. */
    public Item(
        String cycle,
        CycleKind kind,
        String period,
        StepName step,
        LocalDate date,
        Instant due,
        @Nullable Instant deadline,
        State state,
        @Nullable String detail) {
      this(
          cycle,
          kind,
          period,
          step,
          date,
          due,
          deadline,
          state,
          detail,
          detail == null ? null : Awaited.OPERATOR);
    }

    /** The index in the cycle's label: the root, or a derived index that has reviews of its own. */
    public String indexId() {
      return cycle.substring(cycle.indexOf('/') + 1, cycle.lastIndexOf("/" + period));
    }
  }

  /** {@code problem} is set if the family cannot plan at all. */
  public record FamilyStatus(
      String family,
      @Nullable Instant liveFrom,
      @Nullable LocalDate lastClose,
      @Nullable String problem,
      List<Item> items) {
    /** Whether it is a new family that awaits approval. */
    public boolean isOnlyProposed() {
      return liveFrom == null
          && !items.isEmpty()
          && items.stream()
              .allMatch(
                  item -> item.kind() == CycleKind.DEFINITION && item.state() == State.WAITING);
    }
  }

  /** One of the latest alerts. */
  public record AlertLine(Instant at, Alert.Kind kind, String message) {}

  public static Status read(DSLContext sql, Families families, CycleTypes cycleTypes) {
    Instant now = families.clock().now(sql);
    return new Status(
        now,
        new LiveStore(sql).clockOffset().isPresent(),
        Stream.concat(
                families.views(sql).stream().map(context -> of(context, cycleTypes)),
                ProposedFamilies.in(sql, families.ids(sql), now))
            .toList(),
        new AlertStore(sql)
            .latest(ALERTS_SHOWN).stream()
                .map(alert -> new AlertLine(alert.raisedAt(), alert.kind(), alert.message()))
                .toList(),
        OpenWarnings.read(sql, WarningFilter.ALL));
  }

  /** Whether no step needs a person, and no live warning is open. */
  public boolean isAllWell() {
    return !needsAPerson() && warnings.live() == 0;
  }

  /** Whether a step has failed, is late or waits. */
  public boolean needsAPerson() {
    return families.stream()
        .anyMatch(
            family ->
                family.problem() != null
                    || family.items().stream()
                        .anyMatch(item -> item.state().compareTo(State.WAITING) <= 0));
  }

  private static FamilyStatus of(FamilyView context, CycleTypes cycleTypes) {
    LocalDate closed =
        context.hasCloses()
                && !context.lastClosed().isBefore(context.facts().family().root().baseDate())
            ? context.lastClosed()
            : null;
    Instant liveFrom = context.horizon().liveFrom().orElse(null);
    try {
      FamilySchedule plan = FamilySchedule.of(context, cycleTypes);
      // A step that can no longer be placed is the family's problem.
      plan.next();
      String problem =
          plan.stops().stream()
              .filter(
                  stop ->
                      stop.cycle().equals(Stop.WHOLE_FAMILY) && stop.kind() != Stop.Kind.REACHED)
              .map(Stop::message)
              .findFirst()
              .orElse(null);
      Set<String> seen = new HashSet<>();
      return new FamilyStatus(
          context.id().value(),
          liveFrom,
          closed,
          problem,
          plan.pending().stream()
              .map(task -> item(context, plan, task, seen.add(context.label(task.step()))))
              .toList());
    } catch (BadDataException | CalendarException e) {
      return new FamilyStatus(context.id().value(), liveFrom, closed, e.getMessage(), List.of());
    }
  }

  private static Item item(
      FamilyTimeline context, FamilySchedule plan, Task task, boolean firstOfCycle) {
    Step step = task.step();
    String cycle = context.label(step);
    Horizon horizon = context.horizon();
    Optional<Stop> stop = plan.stop(task).filter(found -> firstOfCycle);
    String detail =
        stop.map(Stop::message)
            .orElse(task.waitingFor() == null ? null : "Waits for " + task.waitingFor() + ".");
    State state;
    if (stop.filter(found -> found.kind() == Stop.Kind.BAD_DATA || found.kind() == Stop.Kind.FAULT)
        .isPresent()) {
      state = State.FAILED;
    } else if (task.deadline() != null
        && horizon.isLive(task.due())
        && !task.deadline().isAfter(horizon.now())) {
      state = State.LATE;
    } else if (detail != null) {
      state = State.WAITING;
    } else {
      state = task.due().isAfter(horizon.now()) ? State.UPCOMING : State.DUE;
    }
    return new Item(
        cycle,
        step.kind(),
        step.period(),
        step.name(),
        step.date(),
        task.due(),
        task.deadline(),
        state,
        detail,
        stop.isPresent() ? Awaited.OPERATOR : task.awaited());
  }
}
