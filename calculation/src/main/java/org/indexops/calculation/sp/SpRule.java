package org.indexops.calculation.sp;

import org.indexops.calculation.holding.Rule;

/** The rules of the S&amp;P methodology. */
enum SpRule implements Rule {
  CLUSTER,
  MINIMUM_SIZE,
  LIQUIDITY,
  DOMICILE,
  EMERGING_FIRST,
  CLUSTER_COUNT,
  SHORTFALL,
  ONE_LINE
}
