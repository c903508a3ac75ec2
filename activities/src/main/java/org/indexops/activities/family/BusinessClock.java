package org.indexops.activities.family;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.indexops.db.schedule.LiveStore;
import org.jooq.DSLContext;

/** The wall clock plus the store's offset, which only demonstrations and rehearsals set. */
public record BusinessClock(Clock wall) {
  public Instant now(DSLContext sql) {
    return wall.instant().plus(new LiveStore(sql).clockOffset().orElse(Duration.ZERO));
  }

  /** Makes the store a rehearsal, in which it is now the given instant or up to a second later. */
  public void set(DSLContext sql, Instant now) {
    new LiveStore(sql).setClockOffset(Duration.between(wall.instant(), now).plusSeconds(1));
  }
}
