package org.indexops.calculation.privateassets.asset;

/** A fund that provides data: any text, compared exactly. */
public record PortfolioId(String value) implements Comparable<PortfolioId> {
  @Override
  public int compareTo(PortfolioId other) {
    return value.compareTo(other.value);
  }

  @Override
  public String toString() {
    return value;
  }
}
