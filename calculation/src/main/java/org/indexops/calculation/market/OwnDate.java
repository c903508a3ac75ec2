package org.indexops.calculation.market;

import java.time.LocalDate;
import java.time.YearMonth;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/**
 * A security whose changes at a review do not go with its market's: GIMI, Appendix IX.
 *
 * @param planned the review's implementation day
 * @param settled the close at which its changes are made or cancelled; null until then
 */
public record OwnDate(
    YearMonth review,
    SecurityId security,
    LocalDate planned,
    Treatment treatment,
    @Nullable LocalDate settled) {

  /** What becomes of its changes. */
  public enum Treatment implements Coded {
    /** It is suspended, and they wait until it trades again. */
    WAITS,
    /** It is suspended, and they are cancelled at once. */
    CANCELLED,
    /** Its market is closed, and they are made all the same. */
    GOES_AHEAD
  }

  /** The period of its cycle, such as {@code 2027-02/US1}. */
  public String period() {
    return review + "/" + security;
  }

  public boolean isSuspended() {
    return treatment != Treatment.GOES_AHEAD;
  }

  public OwnDate settledOn(@Nullable LocalDate close) {
    return new OwnDate(review, security, planned, treatment, close);
  }

  boolean waitsAfter(LocalDate close) {
    return isSuspended()
        && !close.isBefore(planned)
        && (settled == null || close.isBefore(settled));
  }
}
