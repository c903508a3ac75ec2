package org.indexops.calculation.closure;

import java.time.LocalDate;
import java.util.Optional;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.OwnDate;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;

/** GIMI, Appendix IX: when the review changes of a suspended security are made, or cancelled. */
public record SuspendedChanges(OwnDate waiting, Facts facts, MarketClosures closures) {
  private static final DayCalendar DAYS = DayCalendar.BUSINESS_DAYS;

  /** How the wait ends, by the suspensions and resumptions known so far. */
  public sealed interface Outcome {}

  /** The changes are made at the close of {@code implement}. */
  public record Resumes(LocalDate resumed, LocalDate implement) implements Outcome {}

  /** They are cancelled after the close of {@code day}. */
  public record Cancelled(LocalDate day, String why) implements Outcome {}

  /**
   * The day on which a security that is still suspended loses its changes. It may be no business
   * day.
   */
  public LocalDate limit() {
    return DAYS.next(waiting.planned())
        .plusMonths(facts.limits(waiting.planned()).count(Parameter.GIMI_CANCELLATION_MONTHS));
  }

  /**
   * A full day is one on which its market is open and it is not suspended.
   *
   * @param told the last close before clients heard of the resumption; no day up to it counts as
   *     full
   */
  public Outcome outcome(LocalDate told) {
    SecurityId security = waiting.security();
    if (waiting.treatment() == OwnDate.Treatment.CANCELLED) {
      return new Cancelled(
          waiting.planned(), "the addition of a suspended Chinese security does not wait");
    }
    Country market = facts.describe(security, waiting.planned()).market();
    int needed = facts.limits(waiting.planned()).count(Parameter.GIMI_RESUMPTION_DAYS);
    LocalDate limit = limit();
    LocalDate resumed = null;
    int full = 0;
    for (LocalDate day = waiting.planned().plusDays(1); ; day = day.plusDays(1)) {
      Optional<CorporateEvent> exit = facts.events().exit(security, waiting.planned(), day);
      if (exit.isPresent()) {
        return new Cancelled(
            exit.get().close(), "its listing has ended (%s)".formatted(exit.get().label()));
      }
      if (facts.events().suspensions().on(security, day).isPresent()) {
        if (!day.isBefore(limit)) {
          return new Cancelled(DAYS.nextOrSame(day), "it was still suspended on " + day);
        }
        resumed = null;
        full = 0;
      } else if (DAYS.isOpen(day) && !closures.isShut(market, day)) {
        if (resumed == null) {
          resumed = day;
        } else if (day.isAfter(told) && ++full == needed) {
          return new Resumes(resumed, day);
        }
      }
    }
  }
}
