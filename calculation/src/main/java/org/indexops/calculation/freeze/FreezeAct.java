package org.indexops.calculation.freeze;

import java.time.LocalDate;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/**
 * One entry in the record of a review.
 *
 * @param by who recorded it
 * @param text the committee's reasons, or what a respondent said
 * @param until a consultation's closing date, or a freeze's effective date
 */
public record FreezeAct(
    Kind kind,
    LocalDate date,
    String by,
    String text,
    @Nullable LocalDate until,
    @Nullable String respondent) {
  /** What the committee or the public can do. */
  public enum Kind implements Coded {
    STAY_UNFROZEN,
    CONSULT,
    RESPOND,
    FREEZE,
    /** Gives the consultation another closing date. */
    AMEND,
    /** Calls the consultation off, which ends the review. */
    WITHDRAW
  }
}
