package org.indexops.templates;

import java.time.YearMonth;

/** The facts of one announcement. Weights and turnover are fractions. */
public sealed interface Notice permits ReviewNotice, GicsNotice, PostponementNotice, PrivateNotice {
  /** The root index of the family that the notice concerns. */
  IndexLabel family();

  YearMonth period();
}
