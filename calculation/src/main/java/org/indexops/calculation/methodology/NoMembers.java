package org.indexops.calculation.methodology;

import java.util.List;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calendars.cycle.ReviewDates;

/** An overlay holds no securities, so no step has anything to change. The close gives its level. */
public final class NoMembers implements Methodology {
  /** Makes it known to {@link Methodologies}. */
  public static final class Registration extends Methodologies.Registration {
    public Registration() {
      super(MethodologyId.OVERLAY, new NoMembers());
    }
  }

  @Override
  public void construct(IndexDay index) {}

  @Override
  public void maintain(IndexDay index, List<Proposal> open) {}

  @Override
  public List<Decision> propose(IndexDay index, ReviewDates review, List<Decision> parents) {
    return List.of();
  }

  @Override
  public void implement(IndexDay index, Implementation review) {}
}
