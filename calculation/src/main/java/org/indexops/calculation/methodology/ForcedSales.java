package org.indexops.calculation.methodology;

import java.util.List;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.security.Terms;

/**
 * Standard methodology, section 3.3.1.1: a foreign limit that obliges investors to sell does not
 * wait for a review.
 */
final class ForcedSales {
  private ForcedSales() {}

  static void apply(IndexDay index) {
    for (CorporateEvent event : index.facts().events().atClose(index.day())) {
      if (event.terms() instanceof EventTerms.ForeignLimit) {
        index.book().find(event.security()).ifPresent(holding -> lower(index, holding, event));
      }
    }
  }

  private static void lower(IndexDay index, Holding holding, CorporateEvent event) {
    Terms after =
        index
            .market()
            .shareHistory()
            .afterIssues(holding.security(), holding.terms(), List.of(event), index.day());
    Reason reason =
        EventRule.FOREIGN_LIMIT.because(
            "Foreign investors must sell (%s)".formatted(event.label()));
    index
        .book()
        .revise(holding.security(), after, new Grounds(Cause.EVENT, event.announcedOn(), reason));
  }
}
