package org.indexops.calculation.index;

import org.indexops.calendars.cycle.Coded;

/** A GIMI size segment. */
public enum Segment implements Coded {
  LARGE,
  MID,
  SMALL,
  STANDARD,
  IMI
}
