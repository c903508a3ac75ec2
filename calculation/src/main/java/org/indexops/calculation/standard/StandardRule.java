package org.indexops.calculation.standard;

import org.indexops.calculation.holding.Rule;

/** The rules of the Standard methodology. */
enum StandardRule implements Rule {
  MINIMUM_SIZE,
  DELETION_SIZE,
  MINIMUM_FIF,
  FOREIGN_ROOM,
  GULF_SIZE,
  REPRESENTATION,
  OVER_REPRESENTATION,
  ACQUIRER,
  TRANSITION
}
