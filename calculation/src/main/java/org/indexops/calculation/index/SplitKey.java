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
  SUB_INDUSTRY
}
