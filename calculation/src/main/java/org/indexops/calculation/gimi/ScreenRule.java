package org.indexops.calculation.gimi;

import org.indexops.calculation.holding.Rule;

/** The rules of edition 2026's universe, screens and FIFs that edition 2010 does not have. */
public enum ScreenRule implements Rule {
  UNIVERSE_CUT_OFF,
  FOREIGN_LISTING,
  US_FILINGS,
  RESTRICTION,
  MAXIMUM_PRICE,
  SUSPENSION,
  LIQUIDITY_FACTOR,
  FOREIGN_ROOM_WAIT,
  EXTREME_PRICE_RISE,
  FIF_THRESHOLD,
  SHARES_THRESHOLD
}
