package org.indexops.calculation.policy;

import org.indexops.calendars.cycle.Coded;

/** A country's part of the world. Developed Europe is one GIMI market. */
public enum Region implements Coded {
  AMERICAS,
  EUROPE,
  MIDDLE_EAST_AFRICA,
  ASIA_PACIFIC,
  OTHER
}
