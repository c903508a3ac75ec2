package org.indexops.calculation.methodology;

import org.indexops.calculation.holding.Rule;

/** The rules for corporate events that MSCI and {@code supplied} indexes share. */
public enum EventRule implements Rule {
  EX_DATE,
  DELETION,
  ACQUISITION,
  SHARE_ISSUE,
  FOREIGN_LIMIT
}
