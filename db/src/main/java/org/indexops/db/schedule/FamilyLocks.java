package org.indexops.db.schedule;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.StoreException;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;

/**
 * Only one transaction at a time may change a family. It takes that lock before any other, and
 * holds it to its end. Nobody queues for long, since that would tie up a worker and keep other
 * families waiting.
 */
public record FamilyLocks(DSLContext sql) {
  /** Keeps family locks apart from every other advisory lock. */
  private static final int FAMILY_LOCKS = 0x69786661;

  private static final long EVERY_FAMILY = 0x69786f7073616c6cL;
  private static final String LOCK_NOT_AVAILABLE = "55P03";
  private static final Duration LONGEST_IN_THE_QUEUE = Duration.ofSeconds(5);
  private static final Duration OUT_OF_THE_QUEUE = Duration.ofSeconds(55);

  /** False if the lock is still held after the wait. */
  public boolean tryLock(IndexId family, Duration wait) {
    return poll(
        wait,
        () ->
            ask("pg_try_advisory_xact_lock_shared", DSL.inline(EVERY_FAMILY))
                && ask(
                    "pg_try_advisory_xact_lock",
                    DSL.inline(FAMILY_LOCKS),
                    DSL.val(family.value().hashCode())));
  }

  /** While it waits for the steps in progress, no new one starts. */
  public boolean tryLockEveryFamily(Duration wait) {
    try {
      sql.transaction(
          savepoint -> {
            savepoint.dsl().setLocal("lock_timeout", DSL.inline(wait.toMillis() + "ms")).execute();
            savepoint
                .dsl()
                .fetchValue(
                    DSL.function("pg_advisory_xact_lock", String.class, DSL.inline(EVERY_FAMILY)));
            savepoint.dsl().execute("set local lock_timeout to default");
          });
      return true;
    } catch (DataAccessException e) {
      if (LOCK_NOT_AVAILABLE.equals(e.sqlState())) {
        return false;
      }
      throw e;
    }
  }

  /** For as long as it takes, and so never in an activity. */
  public void lockEveryFamily() {
    boolean locked = false;
    while (!locked) {
      locked =
          tryLockEveryFamily(LONGEST_IN_THE_QUEUE)
              || poll(
                  OUT_OF_THE_QUEUE,
                  () -> ask("pg_try_advisory_xact_lock", DSL.inline(EVERY_FAMILY)));
    }
  }

  private boolean ask(String function, Field<?>... arguments) {
    return sql.fetchValue(DSL.function(function, Boolean.class, arguments));
  }

  private static boolean poll(Duration wait, BooleanSupplier taken) {
    long end = System.nanoTime() + wait.toNanos();
    while (!taken.getAsBoolean()) {
      if (System.nanoTime() - end >= 0) {
        return false;
      }
      try {
        Thread.sleep(20);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new StoreException("The service is stopping.", e);
      }
    }
    return true;
  }
}
