package org.indexops.calculation.gimi;

import java.util.Optional;
import org.indexops.calculation.holding.Reason;

/**
 * Keeps an investable security out of Standard, whatever its size. A Small Cap member stays one.
 */
@FunctionalInterface
interface StandardBar {
  StandardBar NONE = (company, line, sizes) -> Optional.empty();

  /** Asked only of a security that is about to enter Standard. */
  Optional<Reason> objection(Company company, Line line, Screens.Sizes sizes);

  /** Asked only of a Standard member that is about to move to Small Cap, and stays if barred. */
  default Optional<Reason> objectionToLeaving(Company company, Line line) {
    return Optional.empty();
  }
}
