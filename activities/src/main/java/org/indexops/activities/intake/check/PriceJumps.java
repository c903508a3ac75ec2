package org.indexops.activities.intake.check;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.indexops.activities.intake.Fault;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.security.SecurityId;

/**
 * A price that about halves or doubles with no event is often a missing split, or pence for pounds.
 */
record PriceJumps(Snapshot store, Prices prices, Findings findings) {
  private static final double FACTOR = 1.9;

  void run() {
    Map<SecurityId, List<CorporateEvent>> events =
        store.data().events().stream()
            .filter(event -> event.terms().type() != EventType.DIVIDEND)
            .collect(Collectors.groupingBy(CorporateEvent::security));
    for (SecurityId id : store.data().securities().ids()) {
      DatedValues closes = prices.of(id);
      int last = closes.lastUpTo(LocalDate.of(9999, 1, 1));
      for (int i = 1; i <= last; i++) {
        double move = closes.value(i) / closes.value(i - 1);
        if ((move > FACTOR || move < 1 / FACTOR)
            && !anyBetween(events.getOrDefault(id, List.of()), closes.day(i - 1), closes.day(i))) {
          findings
              .faults()
              .warn(
                  Fault.inFile(
                      "prices",
                      "%s goes from %s to %s on %s with no event; a split may be missing, or the unit may have changed"
                          .formatted(
                              id,
                              Findings.plain(closes.value(i - 1)),
                              Findings.plain(closes.value(i)),
                              closes.day(i))));
        }
      }
    }
  }

  private static boolean anyBetween(List<CorporateEvent> events, LocalDate after, LocalDate upTo) {
    return events.stream()
        .anyMatch(event -> event.date().isAfter(after) && !event.date().isAfter(upTo));
  }
}
