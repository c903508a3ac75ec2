package org.indexops.calculation.event;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.DayCalendar;

/** The confirmed events, by date and then id, so that the order of input rows never matters. */
public final class Events {
  private final NavigableMap<LocalDate, List<CorporateEvent>> byDate = new TreeMap<>();
  private final Map<SecurityId, NavigableMap<LocalDate, List<CorporateEvent>>> bySecurity =
      new HashMap<>();

  private final NavigableMap<LocalDate, List<CorporateEvent>> ipos = new TreeMap<>();

  private final NavigableMap<LocalDate, List<CorporateEvent>> spinOffs = new TreeMap<>();
  private final Suspensions suspensions;

  public Events(Collection<CorporateEvent> events) {
    suspensions = new Suspensions(events);
    for (CorporateEvent event :
        events.stream().sorted(Comparator.comparing(CorporateEvent::id)).toList()) {
      file(byDate, event);
      if (event.terms() instanceof EventTerms.Ipo) {
        file(ipos, event);
      } else if (event.terms() instanceof EventTerms.SpinOff) {
        file(spinOffs, event);
      }
      for (SecurityId party : parties(event)) {
        file(bySecurity.computeIfAbsent(party, id -> new TreeMap<>()), event);
      }
    }
  }

  /** The events that belong to a business day's close: its own, and those of the weekend before. */
  public List<CorporateEvent> atClose(LocalDate day) {
    return flatten(byDate, DayCalendar.BUSINESS_DAYS.previous(day), day).toList();
  }

  /** A security's own events after one day, up to and including another. */
  public List<CorporateEvent> of(SecurityId security, LocalDate after, LocalDate upTo) {
    // Most securities have none, and every review asks about each.
    if (timeline(security).isEmpty()) {
      return List.of();
    }
    return involving(security, after, upTo).stream()
        .filter(event -> event.security().equals(security))
        .toList();
  }

  /** As {@link #of}, with the acquisitions that the security makes. */
  public List<CorporateEvent> involving(SecurityId security, LocalDate after, LocalDate upTo) {
    return timeline(security).isEmpty()
        ? List.of()
        : flatten(timeline(security), after, upTo).toList();
  }

  /** The first day after a given one on which an event involves a security. */
  public Optional<LocalDate> nextDay(SecurityId security, LocalDate after) {
    return Optional.ofNullable(timeline(security).higherKey(after));
  }

  /** The first deletion or takeover of a security after one day, up to and including another. */
  public Optional<CorporateEvent> exit(SecurityId security, LocalDate after, LocalDate upTo) {
    return of(security, after, upTo).stream().filter(CorporateEvent::endsListing).findFirst();
  }

  /**
   * Whether a deletion or takeover has ended a security's listing by a day, and no IPO has renewed
   * it.
   */
  public boolean isDelisted(SecurityId security, LocalDate day) {
    return of(security, LocalDate.MIN, day).stream()
        .filter(event -> event.endsListing() || event.terms() instanceof EventTerms.Ipo)
        .reduce((earlier, later) -> later)
        .filter(CorporateEvent::endsListing)
        .isPresent();
  }

  /** After one day, up to and including another. */
  public List<CorporateEvent> ipos(LocalDate after, LocalDate upTo) {
    return flatten(ipos, after, upTo).toList();
  }

  /** Up to and including a day. */
  public List<CorporateEvent> spinOffs(LocalDate upTo) {
    return flatten(spinOffs, LocalDate.MIN, upTo).toList();
  }

  public Suspensions suspensions() {
    return suspensions;
  }

  private NavigableMap<LocalDate, List<CorporateEvent>> timeline(SecurityId security) {
    return bySecurity.getOrDefault(security, Collections.emptyNavigableMap());
  }

  private static List<SecurityId> parties(CorporateEvent event) {
    return Stream.concat(Stream.of(event.security()), event.shareAcquirer().stream())
        .distinct()
        .toList();
  }

  private static void file(Map<LocalDate, List<CorporateEvent>> timeline, CorporateEvent event) {
    timeline.computeIfAbsent(event.date(), day -> new ArrayList<>()).add(event);
  }

  private static Stream<CorporateEvent> flatten(
      NavigableMap<LocalDate, List<CorporateEvent>> timeline, LocalDate after, LocalDate upTo) {
    return upTo.isAfter(after)
        ? timeline.subMap(after, false, upTo, true).values().stream().flatMap(List::stream)
        : Stream.empty();
  }
}
