package org.indexops.activities.agenda;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.indexops.db.agenda.Step;
import org.indexops.db.agenda.StepStore;
import org.indexops.db.agenda.Stop;
import org.indexops.db.agenda.StopStore;
import org.indexops.db.alert.Alert;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.workflows.agenda.CycleRef;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** Takes a step exactly once, however often Temporal calls its activity. */
public record StepRunner(Attempts attempts, Families families, StepLog log) {
  /** The actor of every audit entry that no person made. */
  public static final String SYSTEM = "system";

  private record Detail(long batch, Record result) {}

  private record Taken(boolean done, @Nullable String summary) {}

  /**
   * Answers whether the step is done. It is left alone if it is no longer the family's next.
   *
   * @param work is given the step on the day it really happens, which for a late announcement is
   *     today
   */
  public boolean take(
      CycleRef cycle, StepName name, BiFunction<FamilyBooks, Step, StepResult> work) {
    Taken taken = attempts.inTransaction(sql -> take(sql, cycle, name, work));
    if (taken.summary() != null) {
      log.line(cycle.workflowId(), taken.summary());
    }
    return taken.done();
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
    Plan plan = new Planner(books).plan();
    Task task = plan.next().filter(next -> next.step().key().equals(key)).orElse(null);
    if (task == null) {
      return new Taken(false, null);
    }
    new Deadlines(books, plan).raiseAlerts();
    Step step = asItHappens(task, books);
    StepResult result = work.apply(books, step);
    if (result.stop() != null) {
      stop(books, new Stop(family, cycle.label(), result.stop(), result.summary()));
      return new Taken(false, result.summary());
    }
    // An event's steps can recur, so its announcements are its record.
    if (!close && cycle.kind() != CycleKind.EVENT) {
      new StepStore(sql).markDone(family, step, books.batch());
    }
    LocalDate day = close ? books.lastClosed() : step.date();
    String action = close ? "close" : cycle.kind().code() + "." + name.code();
    new AuditTrail(sql)
        .append(
            new AuditEntry(
                SYSTEM,
                action,
                cycle.label(),
                day,
                new Detail(books.batch(), requireNonNull(result.detail()))));
    return new Taken(true, "%s %s: %s".formatted(day, family, result.summary()));
  }

  private static Step asItHappens(Task task, FamilyBooks books) {
    if (task.phase() != Phase.ANNOUNCEMENT || !books.horizon().isLive(task.due())) {
      return task.step();
    }
    return task.step()
        .on(
            Collections.max(
                List.of(
                    task.step().date(), books.announcementTime().dayAt(books.horizon().now()))));
  }

  static void stop(FamilyBooks books, Stop stop) {
    new StopStore(books.sql()).add(stop);
    books.alert(
        Alert.Kind.STOPPED,
        "%s %s %s"
            .formatted(stop.cycle(), stop.kind().code(), Digest.of(stop.message()).substring(0, 8)),
        stop.message());
  }
}
