package org.indexops.calculation.review;

import org.indexops.calendars.cycle.Coded;

/** Where one version of a proposal, a draft or a definition stands. */
public enum ApprovalState implements Coded {
  DRAFT,
  SUBMITTED,
  APPROVED,
  REJECTED
}
