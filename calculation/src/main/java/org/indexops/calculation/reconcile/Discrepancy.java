package org.indexops.calculation.reconcile;

import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/**
 * One way in which another calculator's constituent differs from ours.
 *
 * @param item what differs; never {@link Cause#EVENT}
 * @param ours for membership, 1 if it is a member and 0 if not; {@code theirs} likewise
 * @param event the one that accounts for it, if any
 * @param size in basis points of the index's value; null if nothing values the security
 * @param onLevel what it adds to their level that day, in basis points of ours; null if not known
 */
public record Discrepancy(
    SecurityId security,
    Cause item,
    double ours,
    double theirs,
    @Nullable CorporateEvent event,
    @Nullable Double size,
    @Nullable Double onLevel) {
  /** {@code WEIGHT} is what a file's weights show and its other columns do not explain. */
  public enum Cause implements Coded {
    MEMBERSHIP,
    SHARES,
    FIF,
    CAPPING,
    PRICE,
    RATE,
    WEIGHT,
    EVENT
  }

  public Cause cause() {
    return event == null ? item : Cause.EVENT;
  }

  /** For ranking. A member that cannot be valued comes first. */
  public double magnitude() {
    return size == null ? Double.POSITIVE_INFINITY : Math.abs(size);
  }
}
