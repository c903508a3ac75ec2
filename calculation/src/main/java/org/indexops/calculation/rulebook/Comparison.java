package org.indexops.calculation.rulebook;

import java.math.BigDecimal;
import java.util.List;
import org.indexops.calendars.cycle.Coded;

/** The key that states a screen's {@link Condition}. */
public enum Comparison implements Coded {
  IN,
  NOT_IN,
  AT_LEAST,
  AT_MOST;

  public static Comparison of(Condition condition) {
    if (condition instanceof Condition.In) {
      return IN;
    }
    if (condition instanceof Condition.NotIn) {
      return NOT_IN;
    }
    return condition instanceof Condition.AtLeast ? AT_LEAST : AT_MOST;
  }

  /** A condition's values, or its bound in plain digits. */
  public static List<String> operands(Condition condition) {
    return switch (of(condition)) {
      case IN -> ((Condition.In) condition).values();
      case NOT_IN -> ((Condition.NotIn) condition).values();
      case AT_LEAST -> List.of(plain(((Condition.AtLeast) condition).bound()));
      case AT_MOST -> List.of(plain(((Condition.AtMost) condition).bound()));
    };
  }

  /** The reverse of {@link #operands}. */
  public Condition with(List<String> operands) {
    return switch (this) {
      case IN -> new Condition.In(operands);
      case NOT_IN -> new Condition.NotIn(operands);
      case AT_LEAST -> new Condition.AtLeast(Double.parseDouble(operands.get(0)));
      case AT_MOST -> new Condition.AtMost(Double.parseDouble(operands.get(0)));
    };
  }

  /** Whether it takes one number, and not a list. */
  public boolean isBound() {
    return this == AT_LEAST || this == AT_MOST;
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
