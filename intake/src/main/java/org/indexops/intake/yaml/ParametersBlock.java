package org.indexops.intake.yaml;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Thresholds;

/** Reads the {@code parameters} of one index. */
final class ParametersBlock {
  static final List<String> KEYS = Stream.of(Parameter.values()).map(Parameter::code).toList();

  private ParametersBlock() {}

  static Thresholds read(YamlMapping block) {
    Map<Parameter, BigDecimal> stated = new EnumMap<>(Parameter.class);
    for (Parameter parameter : Parameter.values()) {
      block
          .optional(parameter.code(), text -> allowed(parameter, Scalars.number(text)))
          .ifPresent(value -> stated.put(parameter, value));
    }
    Thresholds thresholds = new Thresholds(stated);
    requireOrder(block, thresholds, Parameter.SP_LEAST_NOTICE_DAYS, Parameter.SP_NOTICE_DAYS);
    requireOrder(block, thresholds, Parameter.SP_NOTICE_DAYS, Parameter.SP_MOST_NOTICE_DAYS);
    requireOrder(
        block, thresholds, Parameter.PRIVATE_DATA_DUE_DAYS, Parameter.PRIVATE_PUBLISH_DAYS);
    return thresholds;
  }

  private static BigDecimal allowed(Parameter parameter, BigDecimal value) {
    Optional<String> objection = parameter.objection(value);
    if (objection.isPresent()) {
      throw new IllegalArgumentException(objection.get());
    }
    return value;
  }

  private static void requireOrder(
      YamlMapping block, Thresholds thresholds, Parameter lower, Parameter upper) {
    if (thresholds.days(lower) > thresholds.days(upper)) {
      block.fault(
          block.has(lower.code()) ? lower.code() : upper.code(),
          "expected %s (%s) to be at most %s (%s)"
              .formatted(
                  lower.code(), thresholds.days(lower), upper.code(), thresholds.days(upper)));
    }
  }
}
