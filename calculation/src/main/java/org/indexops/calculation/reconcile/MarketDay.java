package org.indexops.calculation.reconcile;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.event.Events;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.DayCalendar;
import org.jspecify.annotations.Nullable;

/**
 * Our view of the market on one day, for members and for securities that only the other side holds.
 *
 * @param closing prices in US dollars
 * @param opening the previous close's, adjusted for the day's ex-dates
 */
public record MarketDay(
    LocalDate day,
    Map<SecurityId, Double> closing,
    Map<SecurityId, Double> opening,
    FxRates fx,
    Events events) {
  /** For how long after an event a difference that it could have made is put down to it. */
  private static final int EVENT_DAYS = 7;

  private static final Set<EventType> EX_DATES =
      Set.of(
          EventType.SPLIT,
          EventType.BONUS,
          EventType.RIGHTS,
          EventType.SPIN_OFF,
          EventType.SPECIAL_DIVIDEND);

  private static final Map<Discrepancy.Cause, Set<EventType>> CHANGED_BY =
      Map.of(
          Discrepancy.Cause.MEMBERSHIP,
              Set.of(
                  EventType.DELETION, EventType.ACQUISITION, EventType.BANKRUPTCY, EventType.IPO),
          Discrepancy.Cause.SHARES,
              Set.of(
                  EventType.SPLIT,
                  EventType.BONUS,
                  EventType.RIGHTS,
                  EventType.OFFERING,
                  EventType.ACQUISITION),
          Discrepancy.Cause.FIF,
              Set.of(EventType.OFFERING, EventType.ACQUISITION, EventType.FOREIGN_LIMIT));

  /** The opening price over the closing one, if both are known. */
  Optional<Double> openingRatio(SecurityId security) {
    Double open = opening.get(security);
    Double close = closing.get(security);
    return open == null || close == null || close == 0
        ? Optional.empty()
        : Optional.of(open / close);
  }

  /** The event that one side may have missed, or taken on other terms or on another day. */
  Optional<CorporateEvent> eventBehind(SecurityId security, Discrepancy.Cause item) {
    if (item == Discrepancy.Cause.PRICE) {
      return today(security)
          .filter(event -> adjustsPrice(event) || event.endsListing())
          .findFirst();
    }
    LocalDate after = day.minusDays(EVENT_DAYS);
    LocalDate upTo = DayCalendar.BUSINESS_DAYS.next(day);
    boolean membership = item == Discrepancy.Cause.MEMBERSHIP;
    Stream<CorporateEvent> own =
        (membership ? events.of(security, after, upTo) : events.involving(security, after, upTo))
            .stream()
                .filter(
                    event ->
                        CHANGED_BY.getOrDefault(item, Set.of()).contains(event.terms().type()));
    Stream<CorporateEvent> births =
        !membership
            ? Stream.empty()
            : events.spinOffs(upTo).stream()
                .filter(
                    event ->
                        event.date().isAfter(after)
                            && event.spunOff().equals(Optional.of(security)));
    return Stream.concat(own, births).max(Comparator.comparing(CorporateEvent::date));
  }

  /** Whether an event changes shares with no change of divisor today. */
  boolean goesExToday(@Nullable CorporateEvent event) {
    return event != null && adjustsPrice(event) && event.close().equals(day);
  }

  Stream<CorporateEvent> today(SecurityId security) {
    return events.of(security, DayCalendar.BUSINESS_DAYS.previous(day), day).stream();
  }

  private static boolean adjustsPrice(CorporateEvent event) {
    return EX_DATES.contains(event.terms().type());
  }
}
