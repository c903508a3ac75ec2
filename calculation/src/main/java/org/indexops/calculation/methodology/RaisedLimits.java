package org.indexops.calculation.methodology;

import java.util.Optional;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ForeignLimits;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.security.SecurityId;

/**
 * Standard methodology, Appendix VII: a raised foreign limit comes in with a member's next event.
 */
public final class RaisedLimits {
  private RaisedLimits() {}

  /**
   * The security whose ownership an event changes at its own close. A small offering waits for a
   * review.
   */
  public static Optional<SecurityId> issuer(IndexDay index, CorporateEvent event) {
    return event
        .restructured()
        .filter(
            security ->
                !(event.terms() instanceof EventTerms.Offering)
                    || ClosingEvents.isLarge(index, event));
  }

  static void apply(IndexDay index) {
    for (CorporateEvent event : index.facts().events().atClose(index.day())) {
      event
          .restructured()
          .flatMap(index.book()::find)
          .filter(member -> issuer(index, event).isPresent())
          .ifPresent(
              member ->
                  index
                      .book()
                      .revise(
                          member.security(),
                          ForeignLimits.raised(
                              member.security(),
                              member.terms(),
                              index.facts().securities(),
                              index.facts().events(),
                              index.day()),
                          new Grounds(
                              Cause.EVENT,
                              event.announcedOn(),
                              EventRule.FOREIGN_LIMIT.because(
                                  "A raised foreign limit takes effect (%s)"
                                      .formatted(event.label())))));
    }
  }
}
