package org.indexops.ops.web.view;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.indexops.activities.family.Refusal;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.Failures;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.audit.TrailHead;
import org.indexops.db.audit.Verification;
import org.jspecify.annotations.Nullable;

/**
 * Verifies the store's whole trail when someone asks, one run at a time. It takes one reading
 * connection and no lock, and rests as long as it works, so that closes keep their share.
 */
public final class TrailVerifier {
  private static final int ENTRIES_BETWEEN_RESTS = 5000;
  private static final Duration WAIT_FOR_A_SHORT_TRAIL = Duration.ofSeconds(1);

  /** How a run stands. {@code FAILED} says nothing about the trail. */
  public enum State implements Coded {
    RUNNING,
    INTACT,
    BROKEN,
    FAILED
  }

  /**
   * The latest run.
   *
   * @param quoted the head from elsewhere that it holds the trail to
   * @param finding the head if it is intact, and otherwise what is wrong
   */
  public record Run(
      String by,
      Instant askedAt,
      @Nullable String quoted,
      State state,
      long entries,
      String finding) {
    Run then(State next, long reached, String found) {
      return new Run(by, askedAt, quoted, next, reached, found);
    }
  }

  private final FamilyLookup lookup;
  private final AtomicReference<@Nullable Run> latest = new AtomicReference<>();

  public TrailVerifier(FamilyLookup lookup) {
    this.lookup = lookup;
  }

  public Optional<Run> latest() {
    return Optional.ofNullable(latest.get());
  }

  /** Returns soon, finished or not. Throws {@link Refusal} while another run goes on. */
  public void verify(String actor, Optional<TrailHead> quoted) {
    try {
      start(actor, quoted).join(WAIT_FOR_A_SHORT_TRAIL.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized Thread start(String actor, Optional<TrailHead> quoted) {
    Refusal.unless(
        latest().filter(run -> run.state() == State.RUNNING).isEmpty(),
        "A verification is still running. Ask again when it has finished.");
    Run run =
        new Run(
            actor,
            lookup.now(),
            quoted.map(TrailHead::toString).orElse(null),
            State.RUNNING,
            0,
            "");
    latest.set(run);
    Thread thread = new Thread(() -> latest.set(finish(run, quoted)), "trail-verifier");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private Run finish(Run run, Optional<TrailHead> quoted) {
    AtomicLong workingSince = new AtomicLong(System.nanoTime());
    try {
      Verification result =
          new AuditTrail(lookup.sql())
              .verify(
                  quoted.stream().toList(),
                  entry -> {
                    if (entry % ENTRIES_BETWEEN_RESTS == 0) {
                      latest.set(run.then(State.RUNNING, entry, ""));
                      LockSupport.parkNanos(System.nanoTime() - workingSince.get());
                      workingSince.set(System.nanoTime());
                    }
                  });
      return run.then(
          result.intact() ? State.INTACT : State.BROKEN,
          result.entries(),
          result.broken().orElse(new TrailHead(result.entries(), result.headHash()).toString()));
    } catch (RuntimeException | OutOfMemoryError e) {
      return run.then(State.FAILED, 0, Failures.logAndDescribe(e));
    }
  }
}
