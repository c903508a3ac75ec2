package org.indexops.activities.step;

import io.temporal.activity.Activity;
import io.temporal.activity.ActivityExecutionContext;
import io.temporal.failure.ApplicationFailure;
import java.sql.SQLException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calendars.market.CalendarException;
import org.indexops.db.Database;
import org.indexops.db.Failures;
import org.indexops.templates.BrokenTemplateException;
import org.indexops.workflows.activity.StepFailure;
import org.jooq.DSLContext;
import org.jooq.exception.DataAccessException;

/**
 * Runs an activity's transaction with a heartbeat, and tells Temporal which failures are worth
 * retrying.
 */
public record ActivityTransactions(Database database, ScheduledExecutorService heart) {
  private static final int SECONDS_BETWEEN_BEATS = 3;

  public <T> T inTransaction(Function<DSLContext, T> work) {
    try {
      return untilItWorks(work);
    } catch (BadDataException | CalendarException | BrokenTemplateException e) {
      throw ApplicationFailure.newNonRetryableFailure(e.getMessage(), StepFailure.BAD_DATA.name());
    } catch (Refusal e) {
      throw e;
    } catch (RuntimeException e) {
      throw isOutage(e)
          ? e
          : ApplicationFailure.newNonRetryableFailureWithCause(
              Failures.logAndDescribe(e), StepFailure.FAULT.name(), e);
    }
  }

  /** Leaves every failure to be retried. */
  public <T> T untilItWorks(Function<DSLContext, T> work) {
    ActivityExecutionContext activity = Activity.getExecutionContext();
    ScheduledFuture<?> beating =
        heart.scheduleAtFixedRate(
            () -> beat(activity), SECONDS_BETWEEN_BEATS, SECONDS_BETWEEN_BEATS, TimeUnit.SECONDS);
    try {
      return database.stepTransaction(work);
    } finally {
      beating.cancel(false);
    }
  }

  /** The store may come back. A refused row or a fault in the code would only be repeated. */
  public static boolean isOutage(RuntimeException e) {
    return e instanceof DataAccessException failure
        && failure.getCause(SQLException.class) != null
        && switch (failure.sqlStateClass()) {
          case C22_DATA_EXCEPTION,
              C23_INTEGRITY_CONSTRAINT_VIOLATION,
              C42_SYNTAX_ERROR_OR_ACCESS_RULE_VIOLATION ->
              false;
          default -> true;
        };
  }

  private static void beat(ActivityExecutionContext activity) {
    try {
      activity.heartbeat(null);
    } catch (RuntimeException e) {
      // The server has lost or replaced this attempt. It may finish: a repeat finds its work done.
    }
  }
}
