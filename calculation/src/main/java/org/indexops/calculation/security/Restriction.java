package org.indexops.calculation.security;

import org.indexops.calendars.cycle.Coded;

/**
 * What an exchange, a regulator or a government has said of a security (GIMI, Appendices I, V and
 * VI).
 */
public enum Restriction implements Coded {
  NONE,
  /** It trades on an exchange's alert board. */
  ALERT_BOARD,
  /** Hong Kong's regulator has given notice that few holders own it. */
  CONCENTRATION,
  /** United States sanctions bar investment in it. */
  SANCTIONED,
  /** It is on one of the watch lists of India, Indonesia, Korea or Taiwan. */
  WATCH_LIST
}
