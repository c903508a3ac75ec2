package org.indexops.calculation.holding;

import java.time.LocalDate;
import org.indexops.calendars.cycle.Coded;

/**
 * Something doubtful that did not stop a calculation. {@code subject} is a security, index or
 * country.
 */
public record Warning(LocalDate date, Kind kind, String subject, String text) {
  /** The {@code kind} column of {@code warnings.csv}. */
  public enum Kind implements Coded {
    PRICE_MOVE,
    STALE_PRICE,
    SHARE_JUMP,
    PRICED_WHILE_SUSPENDED,
    NO_WITHHOLDING_RATE,
    NO_CALENDAR,
    CALENDAR_ENDING,

    MISSING_QUARTER,
    NO_DENOMINATOR,
    IMPLAUSIBLE_RETURN,
    OWNERSHIP_SHARE,
    UNUSED_FLOWS,
    STALE_RATE,
    EMPTY_INDEX,
    EMPTY_GROUP,
    SMALL_MARKET,
    WEIGHT_ABOVE_MAXIMUM,
    LEFT_OUT,
    NOT_CONSIDERED,
    IDLE_ADDITION,
    SEGMENTS_DIFFER,
    OUTAGE_IGNORED,
    REVEALING_RESTATEMENT,
    REVEALING_REMAINDER,
    UNPRICED_WEIGHT,
    CARRIED_FORWARD,
    TOO_FEW_CHOSEN,
    REVIEW_STOPPED,
    CLOSED_AT_REVIEW,
    AMENDMENT_PASSED_OVER;

    /** Whether saying it once for a subject is enough. */
    public boolean standing() {
      return switch (this) {
        case NO_WITHHOLDING_RATE, NO_CALENDAR, CALENDAR_ENDING, STALE_PRICE -> true;
        case MISSING_QUARTER, NO_DENOMINATOR, IMPLAUSIBLE_RETURN, OWNERSHIP_SHARE, UNUSED_FLOWS ->
            true;
        default -> false;
      };
    }
  }
}
