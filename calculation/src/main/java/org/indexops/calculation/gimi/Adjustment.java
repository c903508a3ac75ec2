package org.indexops.calculation.gimi;

import java.util.List;
import java.util.stream.Stream;
import org.indexops.calculation.holding.Factors;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.security.Terms;

/**
 * What one review makes of a security's terms in edition 2026.
 *
 * @param latest by its latest row, with no update threshold and no factor
 * @param before as remembered
 * @param after to be remembered if it is held
 * @param factorReasons why it has each adjustment factor, or has lost one
 * @param thresholdReasons why a member's FIF and shares do or do not follow its row
 */
record Adjustment(
    Terms latest,
    Factors before,
    Factors after,
    List<Reason> factorReasons,
    List<Reason> thresholdReasons) {
  Adjustment with(Factors changed, Reason reason) {
    return new Adjustment(
        latest,
        before,
        changed,
        Stream.concat(Stream.of(reason), factorReasons.stream()).toList(),
        thresholdReasons);
  }
}
