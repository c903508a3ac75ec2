package org.indexops.calculation.holding;

import java.time.LocalDate;
import org.indexops.calculation.security.SecurityId;

/**
 * A security that enters between reviews, or changes its GIMI segment, as of the close of {@code
 * effective}.
 *
 * @param size its GIMI segment; {@code OUT} if it leaves them all, or in an index that has none
 */
public record EarlyEntry(
    SecurityId security, LocalDate announced, LocalDate effective, Size size, Reason reason) {
  public Grounds grounds() {
    return new Grounds(Cause.EVENT, announced, reason);
  }

  /** One dated on its own announcement only reports an entry or a withdrawal at that close. */
  public boolean isPending() {
    return effective.isAfter(announced);
  }

  /** Whether it is a change of segment, which stands against a review that did not know of it. */
  public boolean changesSegment() {
    return InterimRule.gave(reason);
  }

  /** Whether it is a change of segment that has been made since a review's cut-off. */
  public boolean standsThrough(LocalDate cutOff) {
    return changesSegment() && !isPending() && effective.isAfter(cutOff);
  }

  /** Whether clients are to be told of it with a close. */
  public boolean isNewsOn(LocalDate close) {
    return announced.equals(close) && !reason.rule().equals(InterimRule.AFTER_CUT_OFF.code());
  }
}
