package org.indexops.db.schedule;

import static org.indexops.db.jooq.Tables.CLOCK_OFFSET;
import static org.indexops.db.jooq.Tables.GO_LIVE;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import org.indexops.calculation.index.IndexId;
import org.jooq.DSLContext;

/** When each family went live, and how far the business clock is from the wall clock. */
public record LiveStore(DSLContext sql) {
  /** Answers false if it is live already. */
  public boolean goLive(IndexId family, Instant from) {
    return sql.insertInto(GO_LIVE)
            .set(GO_LIVE.FAMILY_ID, family.value())
            .set(GO_LIVE.LIVE_FROM, from.atOffset(ZoneOffset.UTC))
            .onConflictDoNothing()
            .execute()
        == 1;
  }

  public Optional<Instant> liveFrom(IndexId family) {
    return sql.selectFrom(GO_LIVE)
        .where(GO_LIVE.FAMILY_ID.eq(family.value()))
        .fetchOptional(row -> row.getLiveFrom().toInstant());
  }

  public boolean anyLive() {
    return sql.fetchExists(GO_LIVE);
  }

  /** Empty unless this store is a rehearsal. */
  public Optional<Duration> clockOffset() {
    return sql.selectFrom(CLOCK_OFFSET)
        .orderBy(CLOCK_OFFSET.OFFSET_ID.desc())
        .limit(1)
        .fetchOptional(row -> Duration.ofSeconds(row.getSeconds()));
  }

  public void setClockOffset(Duration offset) {
    sql.insertInto(CLOCK_OFFSET).set(CLOCK_OFFSET.SECONDS, offset.toSeconds()).execute();
  }
}
