package org.indexops.calculation.reconcile;

import java.math.BigDecimal;

/** How far two calculators may differ, in basis points of our figure. */
public record Tolerance(double basisPoints) {
  public static final Tolerance DEFAULT = new Tolerance(1);
  static final double PER_UNIT = 10_000;

  /** In basis points: what printing a figure to ten digits can lose. */
  private static final double PRINTING = 1e-5;

  private static final String EXPECTED = "expected basis points from 0 to 10000, such as 5 or 0.5";

  public Tolerance {
    if (!(basisPoints >= 0 && basisPoints <= PER_UNIT)) {
      throw new IllegalArgumentException(EXPECTED);
    }
  }

  public static Tolerance parse(String text) {
    if (!text.matches("\\d+(\\.\\d*)?|\\.\\d+")) {
      throw new IllegalArgumentException(EXPECTED);
    }
    return new Tolerance(Double.parseDouble(text));
  }

  public boolean isExceededBy(double difference) {
    return Math.abs(difference) > basisPoints + PRINTING;
  }

  /** The number alone. */
  public String plain() {
    return BigDecimal.valueOf(basisPoints).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    return plain() + " bp";
  }
}
