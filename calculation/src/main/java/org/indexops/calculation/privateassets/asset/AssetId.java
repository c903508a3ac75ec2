package org.indexops.calculation.privateassets.asset;

/** One portfolio's holding of an asset: any text, compared exactly. */
public record AssetId(String value) implements Comparable<AssetId> {
  @Override
  public int compareTo(AssetId other) {
    return value.compareTo(other.value);
  }

  @Override
  public String toString() {
    return value;
  }
}
