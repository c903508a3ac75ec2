package org.indexops.activities.agenda;

import io.temporal.activity.Activity;
import io.temporal.activity.ActivityExecutionContext;
import io.temporal.failure.ApplicationFailure;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.CalendarException;
import org.indexops.calendars.market.Country;
import org.indexops.db.Database;
import org.indexops.db.agenda.BackfillStore;
import org.indexops.db.agenda.Step;
import org.indexops.db.agenda.StepStore;
import org.indexops.db.agenda.StopStore;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.templates.BrokenTemplateException;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.StepFailure;
import org.jooq.DSLContext;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;

/** Takes a step exactly once, however often Temporal calls its activity. */
public final class StepRunner {
  /** The actor of every audit entry that no person made. */
  public static final String SYSTEM = "system";

  private record Detail(long batch, Record result) {}

  private record Taken(boolean done, @Nullable String summary) {}

  private final Database database;
  private final Families families;
  private final ScheduledExecutorService heart;
  private final Consumer<String> progress;

  public StepRunner(
      Database database,
      Families families,
      ScheduledExecutorService heart,
      Consumer<String> progress) {
    this.database = database;
    this.families = families;
    this.heart = heart;
    this.progress = progress;
  }

  /** Answers whether the step is done. It is left alone if it is no longer the family's next. */
  public boolean take(
      CycleRef cycle, StepName name, BiFunction<FamilyBooks, Step, StepResult> work) {
    ActivityExecutionContext activity = Activity.getExecutionContext();
    ScheduledFuture<?> beating =
        heart.scheduleAtFixedRate(() -> activity.heartbeat(name), 4, 4, TimeUnit.SECONDS);
    try {
      Taken taken = database.transaction(sql -> take(sql, cycle, name, work));
      if (taken.summary() != null) {
        progress.accept(taken.summary());
      }
      return taken.done();
    } catch (BadDataException | CalendarException | BrokenTemplateException e) {
      throw ApplicationFailure.newNonRetryableFailure(e.getMessage(), StepFailure.BAD_DATA.name());
    } catch (RuntimeException e) {
      throw isOutage(e)
          ? e
          : ApplicationFailure.newNonRetryableFailureWithCause(
              e.toString(), StepFailure.FAULT.name(), e);
    } finally {
      beating.cancel(false);
    }
  }

  private Taken take(
      DSLContext sql,
      CycleRef cycle,
      StepName name,
      BiFunction<FamilyBooks, Step, StepResult> work) {
    IndexId family = new IndexId(cycle.family().root());
    new StepStore(sql).lock(family);
    FamilyBooks books = families.open(sql, family);
    Step.Key key =
        new Step.Key(
            cycle.kind(),
            cycle.period(),
            cycle.country() == null ? null : new Country(cycle.country()),
            name);
    // A close is done when its day has levels, so the table of steps does not grow by the day.
    boolean close = cycle.kind() == CycleKind.CLOSE;
    if (close
        ? !LocalDate.parse(cycle.period()).isAfter(books.lastClosed())
        : books.done().containsKey(key)) {
      return new Taken(true, null);
    }
    Optional<Step> next =
        new BackfillStore(sql)
            .current()
            .flatMap(backfill -> new Planner(books).next(backfill.until()))
            .filter(step -> step.key().equals(key));
    if (next.isEmpty() || new StopStore(sql).has(family)) {
      return new Taken(false, null);
    }
    StepResult result = work.apply(books, next.get());
    if (!close) {
      new StepStore(sql).markDone(family, next.get(), books.batch());
    }
    LocalDate day =
        close
            ? Collections.max(List.of(books.lastClosed(), LocalDate.parse(cycle.period())))
            : next.get().date();
    String action = close ? "close" : cycle.kind().code() + "." + name.code();
    new AuditTrail(sql)
        .append(
            new AuditEntry(
                SYSTEM, action, cycle.label(), day, new Detail(books.batch(), result.detail())));
    return new Taken(true, "%s %s: %s".formatted(day, family, result.summary()));
  }

  /** The store may come back. A refused row or a fault in the code would only be repeated. */
  static boolean isOutage(RuntimeException e) {
    return e instanceof DataAccessException failure
        && switch (failure.sqlStateClass()) {
          case C22_DATA_EXCEPTION,
              C23_INTEGRITY_CONSTRAINT_VIOLATION,
              C42_SYNTAX_ERROR_OR_ACCESS_RULE_VIOLATION ->
              false;
          default -> true;
        };
  }
}
