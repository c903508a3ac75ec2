package org.indexops.calculation.holding;

import java.time.LocalDate;
import org.indexops.calculation.security.SecurityId;

/**
 * A security that enters between reviews, as of the close of {@code effective}.
 *
 * @param size its GIMI segment; {@code OUT} in an index that has none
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
}
