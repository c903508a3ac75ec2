package org.indexops.calculation.index;

import org.jspecify.annotations.Nullable;

/** An index's id: any text, compared exactly. A family goes by the id of its root. */
public record IndexId(String value) implements Comparable<IndexId> {
  public IndexId {
    if (value.isBlank()) {
      throw new IllegalArgumentException("expected an index id");
    }
  }

  @Override
  public int compareTo(IndexId other) {
    return value.compareTo(other.value);
  }

  @Override
  public String toString() {
    return value;
  }

  /** Written out, because the generated pair is slow until it is fully compiled. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IndexId that && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }
}
