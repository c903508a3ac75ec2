package org.indexops.calculation.index;

import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Collectors;

/** The parameters that an index states; the rest have their defaults. */
public record Thresholds(Map<Parameter, BigDecimal> stated) {
  public static final Thresholds DEFAULTS = new Thresholds(Map.of());

  public Thresholds {
    stated =
        stated.entrySet().stream()
            .collect(
                Collectors.toUnmodifiableMap(
                    Map.Entry::getKey, entry -> entry.getValue().stripTrailingZeros()));
  }

  public BigDecimal value(Parameter parameter) {
    return stated.getOrDefault(parameter, parameter.defaultValue());
  }

  public int days(Parameter parameter) {
    return value(parameter).intValueExact();
  }
}
