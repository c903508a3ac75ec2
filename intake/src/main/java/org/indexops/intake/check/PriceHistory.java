package org.indexops.intake.check;

import java.util.List;
import java.util.stream.Stream;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.input.PriceSpans;

/**
 * One security's closes around the days that a load changed.
 *
 * @param events all of its confirmed events but ordinary dividends
 */
record PriceHistory(
    SecurityId id, DatedValues closes, PriceSpans.Span changed, List<CorporateEvent> events) {
  /** Whether the load bears on the closes from one position to another, or on the days between. */
  boolean isChanged(int first, int last) {
    return changed.overlaps(closes.day(first), closes.day(last));
  }

  /** Those after one close, up to another. */
  Stream<CorporateEvent> eventsBetween(int after, int upTo) {
    return events.stream()
        .filter(
            event ->
                event.date().isAfter(closes.day(after)) && !event.date().isAfter(closes.day(upTo)));
  }

  String close(int position) {
    return Findings.plain(closes.value(position));
  }
}
