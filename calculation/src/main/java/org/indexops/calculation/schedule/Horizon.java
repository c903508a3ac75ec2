package org.indexops.calculation.schedule;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;

/**
 * How far a family may go.
 *
 * @param until the last day to plan for: a backfill's end, or some months ahead of a live family
 * @param liveFrom empty in a backfill
 */
public record Horizon(
    Instant now, LocalDate until, Optional<Instant> liveFrom, boolean acceptPriceMoves) {
  private static final int DAYS_PLANNED_AHEAD = 100;

  public static Horizon live(Instant now, Instant liveFrom) {
    return new Horizon(
        now,
        LocalDate.ofInstant(now, ZoneOffset.UTC).plusDays(DAYS_PLANNED_AHEAD),
        Optional.of(liveFrom),
        false);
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
