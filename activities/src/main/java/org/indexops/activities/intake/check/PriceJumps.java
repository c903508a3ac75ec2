package org.indexops.activities.intake.check;

import java.util.Set;
import org.indexops.activities.intake.InputWarning;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.market.DatedValues;

/**
 * A price that about halves or doubles with no event is often a missing split, or pence for pounds.
 */
record PriceJumps(Findings findings) {
  private static final double FACTOR = 1.9;
  private static final Set<EventType> LEAVE_THE_PRICE =
      Set.of(EventType.OFFERING, EventType.GICS_CHANGE, EventType.FOREIGN_LIMIT);

  void check(PriceHistory history) {
    DatedValues closes = history.closes();
    for (int i = 1; i < closes.size(); i++) {
      if (isJump(closes.value(i - 1), closes.value(i))
          && history.isChanged(i - 1, i)
          && history
              .eventsBetween(i - 1, i)
              .allMatch(event -> LEAVE_THE_PRICE.contains(event.terms().type()))) {
        findings.warnOfPrices(
            InputWarning.Kind.PRICE_JUMP,
            history.id(),
            "%s goes from %s to %s on %s with no event; a split may be missing, or the unit may have changed"
                .formatted(history.id(), history.close(i - 1), history.close(i), closes.day(i)));
      }
    }
  }

  static boolean isJump(double before, double after) {
    return after > before * FACTOR || before > after * FACTOR;
  }
}
