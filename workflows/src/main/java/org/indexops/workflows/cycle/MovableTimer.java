package org.indexops.workflows.cycle;

import io.temporal.workflow.Promise;
import io.temporal.workflow.TimerOptions;
import io.temporal.workflow.Workflow;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A durable timer that can be set again. One that is replaced is left to fire unheeded, since
 * cancelling a timer that has just fired can wedge the in-process server.
 */
final class MovableTimer {
  /** Two readings of the same instant differ by the time that they took. */
  private static final long SAME_MILLIS = 5_000;

  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

  private Duration pause = Duration.ZERO;
  private @Nullable Promise<Void> timer;
  private long firesAt;
  private String summary = "";

  /** Keeps the timer that is running if it is for the same thing at the same time. */
  void set(Duration left, String what) {
    long at = Workflow.currentTimeMillis() + left.toMillis();
    if (timer == null
        || hasFired()
        || !what.equals(summary)
        || Math.abs(at - firesAt) > SAME_MILLIS) {
      timer =
          Workflow.newTimer(
              left.toMillis() < 10 ? Duration.ofMillis(10) : left,
              TimerOptions.newBuilder().setSummary(what).build());
      firesAt = at;
      summary = what;
    }
  }

  /** Each pause for a family's lock is about twice the last, until {@link #lockTaken}. */
  void pauseForLock() {
    pause = Collections.min(List.of(pause.multipliedBy(2).plusSeconds(1), LONGEST_PAUSE));
    set(pause, "Try again for the family's lock");
  }

  void lockTaken() {
    pause = Duration.ZERO;
  }

  void clear() {
    timer = null;
  }

  boolean hasFired() {
    return timer != null && timer.isCompleted();
  }
}
