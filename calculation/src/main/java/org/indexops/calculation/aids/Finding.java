package org.indexops.calculation.aids;

import java.util.Optional;

/**
 * What an aid proposes, and why. With no value, the guidelines do not decide and an analyst must.
 */
public record Finding<T>(Optional<T> value, String reason) {
  static <T> Finding<T> of(T value, String reason) {
    return new Finding<>(Optional.of(value), reason);
  }

  static <T> Finding<T> undecided(String reason) {
    return new Finding<>(Optional.empty(), reason);
  }
}
