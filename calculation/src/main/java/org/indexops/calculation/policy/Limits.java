package org.indexops.calculation.policy;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Map;
import org.indexops.calculation.index.Parameter;

/** A family's thresholds on one day. */
public record Limits(Map<Parameter, BigDecimal> values) {
  public BigDecimal exact(Parameter parameter) {
    return requireNonNull(values.get(parameter));
  }

  public double of(Parameter parameter) {
    return exact(parameter).doubleValue();
  }

  public int count(Parameter parameter) {
    return exact(parameter).intValueExact();
  }

  /** In US dollars, for a size that is stated in millions. */
  public double usd(Parameter parameter) {
    return of(parameter) * 1e6;
  }
}
