package org.indexops.db.input;

import java.math.BigDecimal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Carries an empty column through a conversion. */
final class Nullables {
  private Nullables() {}

  static <A, B> @Nullable B map(@Nullable A value, Function<A, B> conversion) {
    return value == null ? null : conversion.apply(value);
  }

  /** Without trailing zeros, so that a stored row equals the same row read from a file. */
  static @Nullable BigDecimal decimal(@Nullable BigDecimal value) {
    return map(value, BigDecimal::stripTrailingZeros);
  }
}
