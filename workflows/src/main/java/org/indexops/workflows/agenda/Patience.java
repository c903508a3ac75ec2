package org.indexops.workflows.agenda;

import io.temporal.activity.ActivityOptions;
import io.temporal.common.RetryOptions;
import java.time.Duration;

/** Time-outs and retries. Activities mark what a retry cannot mend as non-retryable. */
public final class Patience {
  /** For bookkeeping, which only an outage can stop. */
  public static final ActivityOptions UNTIL_IT_WORKS =
      ActivityOptions.newBuilder()
          .setStartToCloseTimeout(Duration.ofSeconds(30))
          .setRetryOptions(backOff().build())
          .build();

  /** For a step. The heartbeat finds a dead worker long before the time-out would. */
  public static final ActivityOptions STEP =
      ActivityOptions.newBuilder()
          .setStartToCloseTimeout(Duration.ofHours(1))
          .setHeartbeatTimeout(Duration.ofSeconds(20))
          .setRetryOptions(backOff().setMaximumAttempts(100).build())
          .build();

  /** For a decision, whose sender is waiting. */
  public static final ActivityOptions DECISION =
      ActivityOptions.newBuilder(STEP)
          .setRetryOptions(backOff().setMaximumAttempts(8).build())
          .build();

  private Patience() {}

  private static RetryOptions.Builder backOff() {
    return RetryOptions.newBuilder()
        .setInitialInterval(Duration.ofMillis(500))
        .setMaximumInterval(Duration.ofSeconds(30));
  }
}
