package org.indexops.calculation.levels;

import org.indexops.calendars.cycle.Coded;

/**
 * What a level does with dividends: leaves them out, reinvests them, or reinvests them after tax.
 */
public enum Variant implements Coded {
  PRICE,
  GROSS,
  NET
}
