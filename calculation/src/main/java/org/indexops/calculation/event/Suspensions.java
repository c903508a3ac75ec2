package org.indexops.calculation.event;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.security.SecurityId;

/** When securities are suspended: from a suspension's date to the eve of the next resumption's. */
public final class Suspensions {
  private final Map<SecurityId, NavigableMap<LocalDate, CorporateEvent>> turns = new HashMap<>();

  Suspensions(Collection<CorporateEvent> events) {
    // A resumption goes last, and so undoes a suspension of the same day.
    events.stream()
        .filter(
            event ->
                event.terms() instanceof EventTerms.Suspension
                    || event.terms() instanceof EventTerms.Resumption)
        .sorted(
            Comparator.comparing((CorporateEvent event) -> event.terms().type())
                .thenComparing(CorporateEvent::id))
        .forEach(
            event ->
                turns
                    .computeIfAbsent(event.security(), security -> new TreeMap<>())
                    .put(event.date(), event));
  }

  /** The suspension in force on a day, if there is one. */
  public Optional<CorporateEvent> on(SecurityId security, LocalDate day) {
    return Optional.ofNullable(turns.get(security))
        .map(timeline -> timeline.floorEntry(day))
        .map(Map.Entry::getValue)
        .filter(event -> event.terms() instanceof EventTerms.Suspension);
  }

  /**
   * The position of a security's last close by a day, or -1. A close dated during a suspension is a
   * vendor's repeat of an older one, and counts only if there is no other.
   */
  public int lastClose(SecurityId security, DatedValues closes, LocalDate day) {
    int last = closes.lastUpTo(day);
    int traded = last;
    while (traded >= 0 && on(security, closes.day(traded)).isPresent()) {
      traded--;
    }
    return traded < 0 ? last : traded;
  }

  /** All that are in force on a day, in order of security. */
  public List<CorporateEvent> on(LocalDate day) {
    return turns.keySet().stream()
        .sorted()
        .flatMap(security -> on(security, day).stream())
        .toList();
  }
}
