package org.indexops.calculation.gimi;

import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.security.Terms;

/** The shares and FIF at which a review holds each security. */
interface ReviewTerms {
  /**
   * Asked once of every security in the equity universe.
   *
   * @param held its size after the review; for {@code OUT}, the terms on which an operator could
   *     add it
   */
  Terms of(Line line, Size held);

  /** The reason of a decision, with whatever should be said of these terms. */
  default Reason explain(Line line, Size held, Reason reason) {
    return reason;
  }

  /** Adds what the next review must know of these terms. */
  default Memory remember(Memory planned) {
    return planned;
  }
}
