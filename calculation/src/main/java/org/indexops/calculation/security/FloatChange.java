package org.indexops.calculation.security;

import org.indexops.calendars.cycle.Coded;

/** Why a {@code securities} row states a new free float, where a rule depends on the reason. */
public enum FloatChange implements Coded {
  /** The earlier figure was wrong. */
  CORRECTION,
  /** Share classes were converted or merged. */
  SHARE_CLASSES
}
