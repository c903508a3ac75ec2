package org.indexops.calculation.methodology;

import java.util.List;
import java.util.stream.Collectors;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.IndexBook;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.security.SecurityId;

/**
 * The events that a close has applied to one security's price.
 *
 * @param shares what one index share became
 * @param close in the security's currency
 */
public record ExDate(
    SecurityId security, List<CorporateEvent> events, double shares, double close) {
  /** Gives a member the shares that its own became. */
  public void scaleShares(IndexBook book, Cause cause) {
    if (shares == 1 || !book.holds(security)) {
      return;
    }
    List<CorporateEvent> causes =
        events.stream()
            .filter(
                event ->
                    event.terms() instanceof EventTerms.Split
                        || event.terms() instanceof EventTerms.Bonus
                        || event.terms() instanceof EventTerms.SpinOff
                        || event.terms() instanceof EventTerms.Rights)
            .toList();
    Reason reason =
        EventRule.EX_DATE.because(
            causes.stream()
                .map(CorporateEvent::label)
                .collect(Collectors.joining(", ", "Shares adjusted (", ")")));
    book.revise(
        security,
        book.find(security).orElseThrow().terms().scaled(shares),
        new Grounds(cause, causes.get(0).announcedOn(), reason));
  }
}
