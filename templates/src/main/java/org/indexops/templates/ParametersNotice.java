package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/** Parameters of a family's methodology take new values. */
public record ParametersNotice(IndexLabel family, LocalDate announce, List<Value> values)
    implements Notice {
  /** One parameter, by its name in {@code thresholds}. */
  public record Value(String parameter, String value, LocalDate from) {}

  @Override
  public String template() {
    return "parameters";
  }

  @Override
  public YearMonth period() {
    return YearMonth.from(announce);
  }
}
