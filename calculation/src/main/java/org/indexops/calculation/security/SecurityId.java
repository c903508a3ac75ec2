package org.indexops.calculation.security;

import org.jspecify.annotations.Nullable;

/** A security's id: any text, compared exactly. */
public record SecurityId(String value) implements Comparable<SecurityId> {
  public SecurityId {
    if (value.isBlank()) {
      throw new IllegalArgumentException("expected a security id");
    }
  }

  @Override
  public int compareTo(SecurityId other) {
    return value.compareTo(other.value);
  }

  @Override
  public String toString() {
    return value;
  }

  /** Written out, because the generated pair is slow until it is fully compiled. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SecurityId that && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }
}
