package org.indexops.calculation.gimi;

import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.review.ReviewedTerms;
import org.indexops.calculation.universe.DataGaps;

/** Carries out a review's decisions that are due, in one segment. The root remembers the sizes. */
final class SizeImplementation {
  private SizeImplementation() {}

  static void apply(IndexDay index, Implementation review) {
    ReviewedTerms.implement(index, review, decision -> true);
    LateEntrants.resize(index, review);
    Proposal proposal = review.proposal();
    if (index.parentBook() == null) {
      PlannedSizes.implement(
          index,
          review,
          PlannedSizes.amended(proposal.memory(), proposal.of(index.id()), Gimi.segment(index)));
      SmallMarkets.warn(
          index,
          proposal.memory(),
          Geography.after(index.facts(), proposal.dates().implement()),
          index.facts().limits(proposal.dates().cutOff()));
      DataGaps.warn(index, proposal.of(index.id()));
    } else if (!review.preview()
        && (!Gimi.strays(index).isEmpty() || !Gimi.missing(index).isEmpty())) {
      index
          .book()
          .warn(
              Warning.Kind.SEGMENTS_DIFFER,
              "%s differs from the sizes of its universe, so the segments may overlap or not add up until the next review."
                  .formatted(index.id()));
    }
  }
}
