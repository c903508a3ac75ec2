package org.indexops.workflows.activity;

import io.temporal.activity.ActivityOptions;
import io.temporal.activity.LocalActivityOptions;
import io.temporal.common.RetryOptions;
import java.time.Duration;

/** Time-outs and retries. Activities mark what a retry cannot mend as non-retryable. */
public final class ActivityTimeouts {
  /** The first reading after a large load takes in all its reference data. */
  private static final Duration READING = Duration.ofMinutes(2);

  /** For a decision, whose sender is waiting. */
  public static final ActivityOptions DECISION = beating("Store a decision", 8);

  private ActivityTimeouts() {}

  public static ActivityOptions step(String summary) {
    return beating(summary, 100);
  }

  /** For what is brief and frequent, such as a cycle's reading of its timetable. */
  public static LocalActivityOptions local(String summary) {
    return LocalActivityOptions.newBuilder()
        .setStartToCloseTimeout(READING)
        .setLocalRetryThreshold(Duration.ofSeconds(2))
        .setRetryOptions(backOff().build())
        .setSummary(summary)
        .build();
  }

  /** Only an outage can stop it, so it is tried until it works. */
  public static ActivityOptions bookkeeping(String summary) {
    return ActivityOptions.newBuilder(beating(summary, 0)).setStartToCloseTimeout(READING).build();
  }

  /** The heartbeat finds a dead worker long before the time-out would. */
  private static ActivityOptions beating(String summary, int attempts) {
    return ActivityOptions.newBuilder()
        .setStartToCloseTimeout(Duration.ofHours(1))
        .setHeartbeatTimeout(Duration.ofSeconds(20))
        .setRetryOptions(
            (attempts == 0 ? backOff() : backOff().setMaximumAttempts(attempts)).build())
        .setSummary(summary)
        .build();
  }

  private static RetryOptions.Builder backOff() {
    return RetryOptions.newBuilder()
        .setInitialInterval(Duration.ofMillis(500))
        .setMaximumInterval(Duration.ofSeconds(30));
  }
}
