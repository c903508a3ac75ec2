package org.indexops.calculation.gics;

import java.util.List;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.FamilyStep;

/** One month end's changes, and what they do to the holdings of {@code state}. */
public record GicsMonth(FamilyState state, Valuation market, List<Reclassification> changes) {

  /** Before the month end, this is a preview for the notice. */
  public FamilyStep implement() {
    return FamilyStep.take(
        state.holdings(), market, (methodology, index) -> methodology.reclassify(index, changes));
  }
}
