package org.indexops.calculation.gics;

import java.time.YearMonth;
import java.util.List;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.FamilyStep;
import org.indexops.calendars.cycle.GicsDates;

/**
 * One month end's changes, as far as they have been announced at the close that {@code state}
 * describes.
 */
public record GicsMonth(FamilyState state, Valuation market, List<Reclassification> changes) {

  public static GicsMonth at(FamilyState state, Facts facts, Prices prices, YearMonth period) {
    GicsDates dates = facts.timetable().gicsSchedule().dates(period);
    return new GicsMonth(
        state, state.valuation(facts, prices), facts.classification().changes(dates, state.date()));
  }

  /** Before the month end, this is a preview for the notice. */
  public FamilyStep implement() {
    return FamilyStep.take(
        state.holdings(), market, (methodology, index) -> methodology.reclassify(index, changes));
  }
}
