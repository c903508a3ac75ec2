package org.indexops.calculation.policy;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.Parameter;

/** A row of {@code thresholds}: a root's parameter from a date. */
public record ThresholdRow(LocalDate date, IndexId index, Parameter parameter, BigDecimal value) {
  public ThresholdRow {
    value = value.stripTrailingZeros();
  }
}
