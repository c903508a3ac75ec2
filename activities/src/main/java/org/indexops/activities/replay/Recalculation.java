package org.indexops.activities.replay;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.close.ClosedDay;
import org.indexops.calculation.close.DailyClose;
import org.indexops.calculation.definition.NewSeries;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.review.AppliedDecisions;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.market.DayCalendar;

/**
 * Closes published days again, on the inputs of its context's batch and under each day's
 * definition. Reviews keep the decisions that were announced, and take effect on the days on which
 * they did.
 */
public record Recalculation(FamilyView context) {
  /** Bounds the prices that are in memory at once. */
  private static final int DAYS_AT_ONCE = 91;

  /** Is told the results in order. */
  public interface Listener {
    default void closed(ClosedDay day) {}

    /** A review's, a postponement's or a GICS month's changes, which follow their day's close. */
    default void changed(List<Change> changes) {}

    /** The weights that such a step gave the indexes that are defined by rules. */
    default void applied(List<AppliedDecisions> decisions) {}

    /** Wherever the family has a snapshot, or would now have one. */
    default void stood(FamilyState state, Valuation market) {}
  }

  /** The holdings and marks after a close, with its levels. */
  public record Position(FamilyState state, List<Level> levels) {}

  /** As it is now published. The day must have a snapshot, or be before the base date. */
  public Position after(LocalDate day) {
    FamilyState state = context.stores().snapshots().after(context.on(day).facts().family(), day);
    return new Position(state, context.stores().levels().on(context.id(), state.date()));
  }

  /** The last day before a given one that has a snapshot; failing that, the base date's eve. */
  public LocalDate snapshotBefore(LocalDate day) {
    return Objects.requireNonNullElseGet(
        snapshotDays().lower(day), () -> FamilyState.beforeLaunch(context.facts().family()).date());
  }

  /** Takes every close and every implementation up to the end of a day. */
  public Position run(Position start, LocalDate through, Listener listener) {
    NavigableMap<LocalDate, List<Step>> steps =
        context.done().values().stream()
            .filter(Reimplementation::changesHoldings)
            .collect(
                Collectors.groupingBy(
                    step -> DayCalendar.BUSINESS_DAYS.previousOrSame(step.date()),
                    TreeMap::new,
                    Collectors.toList()));
    Position position = start;
    while (position.state().date().isBefore(through)) {
      LocalDate step = steps.higherKey(position.state().date());
      position = close(position, step == null || step.isAfter(through) ? through : step, listener);
      for (Step done : steps.getOrDefault(position.state().date(), List.of())) {
        position =
            new Position(
                new Reimplementation(context.on(done.date()), done).on(position.state(), listener),
                position.levels());
      }
    }
    return position;
  }

  /** Takes closes only, up to a business day. */
  public Position close(Position start, LocalDate through, Listener listener) {
    NavigableSet<LocalDate> stops = new TreeSet<>(Set.of(through));
    context
        .inputs()
        .history()
        .changeDays()
        .forEach(day -> stops.addAll(List.of(DayCalendar.BUSINESS_DAYS.previous(day), day)));
    Set<LocalDate> snapshots = snapshotDays();
    Position position = start;
    while (position.state().date().isBefore(through)) {
      LocalDate from = position.state().date();
      LocalDate last =
          Collections.min(List.of(requireNonNull(stops.higher(from)), from.plusDays(DAYS_AT_ONCE)));
      position = stretch(position, last, snapshots, listener);
    }
    return position;
  }

  private Position stretch(
      Position start, LocalDate last, Set<LocalDate> snapshots, Listener listener) {
    LocalDate from = start.state().date();
    Facts facts = context.on(last).facts();
    Prices prices = context.prices(from, last);
    NewSeries series = NewSeries.of(facts.family(), start.levels());
    DailyClose close =
        new DailyClose(
                facts, prices, start.state(), series.opening(), context.reviewsDue(from, last))
            .withholding(context.stores().levels().withheld(context.id()));
    List<Level> levels = List.of();
    while (!close.nextDay().isAfter(last)) {
      ClosedDay day = close.close();
      List<Level> started = series.started(day.levels());
      listener.closed(
          new ClosedDay(
              day.date(),
              started,
              day.changes(),
              day.altersMembers(),
              day.warnings(),
              day.wildMoves(),
              day.launched()));
      levels = started.stream().filter(level -> level.date().equals(day.date())).toList();
      if (day.altersMembers() || snapshots.contains(day.date())) {
        FamilyState state = close.state();
        listener.stood(state, state.valuation(facts, prices));
      }
    }
    return new Position(close.state(), levels);
  }

  private NavigableSet<LocalDate> snapshotDays() {
    return context.stores().snapshots().closing(context.id()).navigableKeySet();
  }
}
