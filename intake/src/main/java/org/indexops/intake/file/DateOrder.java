package org.indexops.intake.file;

import org.indexops.calendars.cycle.Coded;

/** How to read a date whose spelling does not say. */
public enum DateOrder implements Coded {
  DAY_FIRST,
  MONTH_FIRST,
  /** Days counted as by a spreadsheet in its 1900 system: 44270 is 15 March 2021. */
  SERIAL
}
