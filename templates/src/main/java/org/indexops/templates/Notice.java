package org.indexops.templates;

import java.time.YearMonth;

/** The facts of one announcement. Weights and turnover are fractions. */
public interface Notice {
  /** The name of its template, less {@code .ftl}. */
  String template();

  /** The root index of the family that the notice concerns. */
  IndexLabel family();

  YearMonth period();
}
