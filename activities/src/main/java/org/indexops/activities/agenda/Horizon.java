package org.indexops.activities.agenda;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.agenda.Backfill;
import org.indexops.db.agenda.BackfillStore;
import org.indexops.db.agenda.LiveStore;
import org.jooq.DSLContext;

/**
 * How far a family may go.
 *
 * @param until the last day to plan for: a backfill's end, or some months ahead of a live family
 * @param liveFrom empty in a backfill
 */
public record Horizon(
    Instant now, LocalDate until, Optional<Instant> liveFrom, boolean acceptPriceMoves) {
  private static final int DAYS_PLANNED_AHEAD = 100;

  static Horizon of(DSLContext sql, IndexId family, Instant now) {
    Optional<Instant> liveFrom = new LiveStore(sql).liveFrom(family);
    if (liveFrom.isPresent()) {
      return new Horizon(
          now,
          LocalDate.ofInstant(now, ZoneOffset.UTC).plusDays(DAYS_PLANNED_AHEAD),
          liveFrom,
          false);
    }
    Backfill backfill =
        new BackfillStore(sql).current().orElse(new Backfill(LocalDate.EPOCH, false));
    return new Horizon(now, backfill.until(), liveFrom, backfill.acceptPriceMoves());
  }

  /**
   * Whether a step that falls due at an instant waits for people and prices, and can breach a
   * deadline.
   */
  public boolean isLive(Instant due) {
    return liveFrom.filter(due::isAfter).isPresent();
  }

  public boolean hasCome(LocalDate day, Instant due) {
    return liveFrom.isPresent() ? !due.isAfter(now) : !day.isAfter(until);
  }
}
