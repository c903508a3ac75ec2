package org.indexops.ops.demo;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.step.FamilySchedule;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calendars.market.CalendarException;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.schedule.Stop;
import org.indexops.db.schedule.StopStore;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.web.console.Rehearsal;
import org.indexops.reports.status.Status;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Moves a rehearsal's clock. It passes through every instant at which something is due, as real
 * time would, so no deadline is jumped.
 */
public final class RehearsalClock implements Rehearsal.ClockControl {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final Engine engine;
  private volatile String upcoming = "";
  private volatile long upcomingAsOf = -1;
  private volatile boolean preparing;

  public RehearsalClock(Engine engine) {
    this.engine = engine;
  }

  @Override
  public String next() {
    // A decision or a load can change what is next, and each leaves an audit entry.
    if (upcomingAsOf >= 0 && upcomingAsOf != lastEntry()) {
      lookAhead();
    }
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
    lookAhead();
  }

  private void lookAhead() {
    long asOf = lastEntry();
    Status status = status();
    upcoming =
        nextInstant(status, item -> !item.kind().isDaily())
                .map(at -> "%s, at %s.".formatted(happeningAt(status, at), StepWords.of(at)))
                .orElse("nothing is planned.")
            + StepWords.waits(status);
    upcomingAsOf = asOf;
  }

  public void startAt(Instant now) {
    engine.database().write(sql -> engine.families().clock().set(sql, now));
  }

  /**
   * Goes to the next step of a cycle and lets it happen. It stops early at a close that needs a
   * person, and at the deadline of a step that waits. Says where it stopped, and what waits.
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
      Status status = status();
      Optional<Instant> next = nextInstant(status, item -> true);
      if (next.isEmpty()) {
        String waits = StepWords.waits(status);
        return waits.isEmpty() ? "Nothing more is planned." : "The clock cannot go on." + waits;
      }
      startAt(next.get());
      engine.wakeAll();
      awaitQuiet();
      Optional<Stop> stop = new StopStore(engine.database().reader()).all().stream().findFirst();
      if (stop.isPresent()) {
        return "The clock stopped at %s. %s"
            .formatted(StepWords.of(next.get()), stop.get().message());
      }
      String reached = happeningAt(status, next.get());
      if (!reached.isEmpty()) {
        return "It is now %s, the time for %s.%s"
            .formatted(StepWords.of(next.get()), reached, StepWords.waits(status()));
      }
    }
  }

  private static Optional<Instant> nextInstant(Status status, Predicate<Status.Item> wanted) {
    return items(status)
        .filter(wanted)
        .flatMap(
            item -> Stream.concat(Stream.of(item.due()), Stream.ofNullable(deadlineAtRisk(item))))
        .filter(status.now()::isBefore)
        .min(Comparator.naturalOrder());
  }

  /** The deadlines that are missed then and the steps that are due. Empty if all are daily. */
  private static String happeningAt(Status status, Instant at) {
    return Stream.concat(
            items(status)
                .filter(item -> !item.kind().isDaily() && at.equals(deadlineAtRisk(item)))
                .map(item -> "the deadline of " + StepWords.of(item)),
            Stream.of(StepWords.dueAt(status, at)).filter(due -> !due.isEmpty()))
        .collect(Collectors.joining(" and "));
  }

  private static @Nullable Instant deadlineAtRisk(Status.Item item) {
    return item.state() == Status.State.WAITING ? item.deadline() : null;
  }

  private static Stream<Status.Item> items(Status status) {
    return status.families().stream().flatMap(family -> family.items().stream());
  }

  private Status status() {
    return Status.read(engine.database().reader(), engine.families(), engine.cycleTypes());
  }

  private long lastEntry() {
    return new AuditTrail(engine.database().reader()).head().seq();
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
