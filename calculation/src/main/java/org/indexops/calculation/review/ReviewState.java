package org.indexops.calculation.review;

import java.util.Set;
import java.util.function.Supplier;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.cycle.StepName;

/** Where a review stands. */
public enum ReviewState implements Coded {
  SCHEDULED,
  DRAFT,
  SUBMITTED,
  APPROVED,
  REJECTED,
  ANNOUNCED,
  PARTLY_IMPLEMENTED,
  IMPLEMENTED;

  /**
   * A backfill's announcement needs no approval, so the steps come first.
   *
   * @param done the review's own steps
   * @param approval of its current version; asked for only between the cut-off and the announcement
   * @param marketsWait whether a closed market's part is still to be implemented
   */
  public static ReviewState of(
      Set<StepName> done, Supplier<ApprovalState> approval, boolean marketsWait) {
    if (done.contains(StepName.IMPLEMENT)) {
      return marketsWait ? PARTLY_IMPLEMENTED : IMPLEMENTED;
    }
    if (done.contains(StepName.ANNOUNCE)) {
      return ANNOUNCED;
    }
    if (!done.contains(StepName.CUT_OFF)) {
      return SCHEDULED;
    }
    return switch (approval.get()) {
      case DRAFT -> DRAFT;
      case SUBMITTED -> SUBMITTED;
      case APPROVED -> APPROVED;
      case REJECTED -> REJECTED;
    };
  }

  /** Clients learn nothing of a proposal until it is announced. */
  public ReviewState forClients() {
    return switch (this) {
      case DRAFT, SUBMITTED, APPROVED, REJECTED -> SCHEDULED;
      case SCHEDULED, ANNOUNCED, PARTLY_IMPLEMENTED, IMPLEMENTED -> this;
    };
  }
}
