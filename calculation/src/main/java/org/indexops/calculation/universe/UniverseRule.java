package org.indexops.calculation.universe;

import org.indexops.calculation.holding.Rule;

/** The rules that the selecting methodologies share. */
public enum UniverseRule implements Rule {
  SECURITY_TYPE,
  UNKNOWN_SECURITY_TYPE,
  UNCOVERED_COUNTRY,
  NO_VOLUMES,
  PRICE_SOURCE,
  NOT_LISTED,
  EARLY_INCLUSION,
  SPIN_OFF
}
