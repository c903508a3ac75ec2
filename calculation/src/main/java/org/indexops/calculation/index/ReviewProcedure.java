package org.indexops.calculation.index;

/**
 * How a family's reviews are announced, amended and put off.
 *
 * @param noticeDays from the announcement to the implementation, unless the family states its own
 * @param amendsAfterAnnouncement whether an announced review can be amended for some days
 * @param waitsForSuspensions whether a suspended security's changes wait until it trades again
 * @param postponesStandardAlone whether a closed market's lesser changes go ahead
 * @param watchesClosedWeight whether to warn when much of the index will be closed on the day
 * @param mayBeLight whether a committee may choose a light review in place of a full one
 */
public record ReviewProcedure(
    int noticeDays,
    boolean amendsAfterAnnouncement,
    boolean waitsForSuspensions,
    boolean postponesStandardAlone,
    boolean watchesClosedWeight,
    boolean mayBeLight) {

  static final ReviewProcedure OF_2010 = new ReviewProcedure(10, false, false, false, false, false);

  /** GIMI sections 3.2.8 and 3.3, and Appendix IX. */
  static final ReviewProcedure OF_2026 = new ReviewProcedure(13, true, true, true, true, true);
}
