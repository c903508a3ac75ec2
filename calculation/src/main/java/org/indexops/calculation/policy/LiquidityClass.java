package org.indexops.calculation.policy;

import org.indexops.calendars.cycle.Coded;

/**
 * How much a frontier market trades, which sets the ATVR that its securities need (GIMI, section
 * 5).
 */
public enum LiquidityClass implements Coded {
  AVERAGE,
  LOW,
  VERY_LOW
}
