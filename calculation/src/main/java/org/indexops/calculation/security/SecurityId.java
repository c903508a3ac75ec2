package org.indexops.calculation.security;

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
}
