package org.indexops.ops.demo;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.step.FamilySchedule;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calendars.market.CalendarException;
import org.indexops.db.schedule.Stop;
import org.indexops.db.schedule.StopStore;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.web.console.Rehearsal;
import org.indexops.reports.status.Status;
import org.jooq.DSLContext;

/**
 * Moves a rehearsal's clock. It passes through every instant at which something is due, as real
 * time would, so no deadline is jumped.
 */
public final class RehearsalClock implements Rehearsal.ClockControl {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final Engine engine;
  private volatile String upcoming = "";
  private volatile boolean preparing;

  public RehearsalClock(Engine engine) {
    this.engine = engine;
  }

  @Override
  public String next() {
    return upcoming;
  }

  @Override
  public boolean isPreparing() {
    return preparing;
  }

  public void setPreparing(boolean preparing) {
    this.preparing = preparing;
  }

  /** Waits for what is due now, and looks at what comes after it. */
  public void settle() {
    awaitQuiet();
    Status status = Status.read(engine.database().reader(), engine.families(), engine.cycleTypes());
    upcoming =
        status.families().stream()
            .flatMap(family -> family.items().stream())
            .filter(item -> item.due().isAfter(status.now()) && !item.kind().isDaily())
            .map(Status.Item::due)
            .min(Comparator.naturalOrder())
            .map(due -> "%s, on %s.".formatted(StepWords.dueAt(status, due), StepWords.of(due)))
            .orElse("nothing is planned.");
  }

  public void startAt(Instant now) {
    engine.database().write(sql -> engine.families().clock().set(sql, now));
  }

  /**
   * Goes to the next step of a cycle and lets it happen. It stops early at a close that needs a
   * person. Says where it stopped.
   */
  @Override
  public synchronized String advance() {
    String outcome = walk();
    settle();
    return outcome;
  }

  private String walk() {
    while (true) {
      awaitQuiet();
      Status status =
          Status.read(engine.database().reader(), engine.families(), engine.cycleTypes());
      List<Status.Item> items =
          status.families().stream().flatMap(family -> family.items().stream()).toList();
      Optional<Instant> next =
          items.stream()
              .flatMap(
                  item ->
                      Stream.concat(
                          Stream.of(item.due()),
                          Stream.ofNullable(
                              item.state() == Status.State.WAITING ? item.deadline() : null)))
              .filter(status.now()::isBefore)
              .min(Comparator.naturalOrder());
      if (next.isEmpty()) {
        return "Nothing more is planned.";
      }
      startAt(next.get());
      engine.wakeAll();
      awaitQuiet();
      String reached = StepWords.dueAt(status, next.get());
      Optional<Stop> stop = new StopStore(engine.database().reader()).all().stream().findFirst();
      if (stop.isPresent()) {
        return "The clock stopped on %s. %s"
            .formatted(StepWords.of(next.get()), stop.get().message());
      }
      if (!reached.isEmpty()) {
        return "It is now %s, the time for %s.".formatted(StepWords.of(next.get()), reached);
      }
    }
  }

  /** Waits until every family is live and has taken every step that it can. */
  private void awaitQuiet() {
    Instant limit = Instant.now().plus(PATIENCE);
    try {
      for (long pause = 40; !isQuiet(); pause = Math.min(pause * 3 / 2, 500)) {
        Refusal.unless(
            Instant.now().isBefore(limit),
            "The steps that are due have not finished. See the status.");
        Thread.sleep(pause);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal("The service is stopping.");
    }
  }

  private boolean isQuiet() {
    DSLContext sql = engine.database().reader();
    return engine.families().ids(sql).stream()
        .map(id -> engine.families().open(sql, id))
        .allMatch(context -> context.horizon().liveFrom().isPresent() && hasNothingToDo(context));
  }

  private boolean hasNothingToDo(FamilyView context) {
    try {
      return FamilySchedule.of(context, engine.cycleTypes()).isSettled();
    } catch (BadDataException | CalendarException e) {
      // The family's calendar records it as a stop. Reading beside a step in progress can also
      // cause it.
      return context.stores().stops().of(context.id()).stream()
          .anyMatch(stop -> stop.cycle().equals(Stop.WHOLE_FAMILY));
    }
  }
}
