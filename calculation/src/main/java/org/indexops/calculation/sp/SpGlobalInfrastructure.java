package org.indexops.calculation.sp;

import java.util.List;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.methodology.ClosingEvents;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.methodology.Methodologies;
import org.indexops.calculation.methodology.Methodology;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.review.ReviewedTerms;
import org.indexops.calculation.universe.DataGaps;
import org.indexops.calculation.universe.Selection;
import org.indexops.calendars.cycle.ReviewDates;

/**
 * Selects at the reference date and weights at the rebalancing close. In between, stocks only
 * leave.
 */
public final class SpGlobalInfrastructure implements Methodology {
  /** Makes it known to {@link Methodologies}. */
  public static final class Registration extends Methodologies.Registration {
    public Registration() {
      super(MethodologyId.SP_GLOBAL_INFRASTRUCTURE, new SpGlobalInfrastructure());
    }
  }

  @Override
  public void construct(IndexDay index) {
    SpSelection.make(Selection.atLaunch(index)).place();
    ClusterWeights.apply(index, index.day());
  }

  @Override
  public void maintain(IndexDay index, List<Proposal> open) {
    ClosingEvents.applyExits(index);
  }

  @Override
  public List<Decision> propose(IndexDay index, ReviewDates review, List<Decision> parents) {
    return SpSelection.make(Selection.atCutOff(index, review)).decisions();
  }

  @Override
  public void implement(IndexDay index, Implementation review) {
    ReviewedTerms.implement(index, review, decision -> true);
    ClusterWeights.apply(index, review.proposal().dates().cutOff());
    DataGaps.warn(index, review.proposal().of(index.id()));
  }

  /** A month more than is averaged, to tell a new listing from an idle one. */
  @Override
  public int monthsOfTrading() {
    return 4;
  }

  @Override
  public boolean adjustsPreviousClose() {
    return MethodologyId.SP_GLOBAL_INFRASTRUCTURE.has(MethodologyId.Trait.ADJUSTS_PREVIOUS_CLOSE);
  }

  @Override
  public boolean waitsForClosedMarkets() {
    return false;
  }
}
