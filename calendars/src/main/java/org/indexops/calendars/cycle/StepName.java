package org.indexops.calendars.cycle;

/** The steps of all kinds of cycle. Within one cycle they happen in this order. */
public enum StepName implements Coded {
  OPEN,
  DATA_DUE,
  CALCULATE,
  CUT_OFF,
  MEASURE,
  APPROVE,
  ANNOUNCE,
  ANNOUNCE_FIRST,
  ANNOUNCE_SECOND,
  CONFIRM,
  AMEND,
  CANCEL,
  IMPLEMENT,

  PUBLISH,
  ASSESS,
  CONSULT,
  CONCLUDE,
  FREEZE,
  SETTLE,
  CLOSE,
  /**
   * With the next, a day whose data a review reads at its {@code CUT_OFF}. Neither is taken as a
   * step.
   */
  UNIVERSE_CUT_OFF,
  LIQUIDITY_CUT_OFF
}
