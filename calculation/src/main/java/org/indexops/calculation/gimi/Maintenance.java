package org.indexops.calculation.gimi;

import java.util.List;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.review.Proposal;

/** The changes that do not wait for a review, at every close of every segment. */
@FunctionalInterface
interface Maintenance {
  /** {@code open} are the reviews that are past their cut-off and not yet implemented. */
  void apply(IndexDay index, List<Proposal> open);
}
