package org.indexops.calculation.gics;

import org.indexops.calculation.market.Facts;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.methodology.FamilyStep;
import org.indexops.calendars.cycle.GicsDates;
import java.util.List;
import java.time.LocalDate;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Valuation;

/** One month end's changes, and what they do to the holdings of {@code state}. */
public record GicsMonth(FamilyState state, Valuation market, List<Reclassification> changes) {

  /** Takes the changes announced up to and including a day. */
  public static GicsMonth at(FamilyState state, Facts facts, Prices prices, GicsDates month, LocalDate day) {
    return new GicsMonth(state, state.valuation(facts, prices), facts.classification().changes(month, day));
  }

  /** Before the month end, this is a preview for the notice. */
  public FamilyStep implement() {
    return FamilyStep.take(state.holdings(), market, (methodology, index) -> methodology.reclassify(index, changes));
  }
}
