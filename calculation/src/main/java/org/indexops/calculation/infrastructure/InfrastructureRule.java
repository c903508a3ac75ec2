package org.indexops.calculation.infrastructure;

import org.indexops.calculation.holding.Rule;

/** The rules of the Infrastructure methodology. */
enum InfrastructureRule implements Rule {
  ELIGIBLE_GICS,
  PARENT_MEMBERSHIP,
  EARLY_INCLUSION
}
