package org.indexops.calculation.gimi;

import java.math.BigDecimal;
import org.indexops.calculation.fif.FifRule;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Figures;

/**
 * Little foreign room and a country's phasing both scale the FIF that is held, not the one that
 * selects.
 */
record HalvedForLowRoom(Limits limits) implements ReviewTerms {
  static Terms terms(Candidate security, Limits limits) {
    BigDecimal room =
        Figures.reaches(security.foreignRoom(), limits.of(Parameter.GIMI_FULL_FOREIGN_ROOM))
            ? BigDecimal.ONE
            : limits.exact(Parameter.GIMI_LOW_ROOM_FACTOR);
    return security.under(
        new FifRule(FifRule.Basis.FOREIGN, room.multiply(security.rules().inclusion())));
  }

  @Override
  public Terms of(Line line, Size held) {
    return terms(line.security(), limits);
  }
}
