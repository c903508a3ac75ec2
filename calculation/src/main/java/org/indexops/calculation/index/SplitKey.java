package org.indexops.calculation.index;

import org.indexops.calendars.cycle.Coded;

/** What a subset can be split by. */
public enum SplitKey implements Coded {
  COUNTRY,
  REGION,
  STATUS,
  SECTOR,
  INDUSTRY_GROUP,
  INDUSTRY,
  SUB_INDUSTRY;

  /** Whether it is a level of GICS. */
  public boolean isGics() {
    return this != COUNTRY && this != REGION && this != STATUS;
  }
}
