package org.indexops.calculation.gimi;

import org.indexops.calculation.holding.Rule;

/** The rules of the GIMI methodology. */
public enum GimiRule implements Rule {
  UNIVERSE_SIZE,
  LIQUIDITY,
  LENGTH_OF_TRADING,
  FOREIGN_ROOM,
  MINIMUM_FIF,
  SIZE_SEGMENT,
  MIGRATION,
  FINAL_FLOAT,
  QUARTERLY_SIZE,
  CONTINUITY,
  ENTRY_BUFFER,
  SIZE_RANGE
}
