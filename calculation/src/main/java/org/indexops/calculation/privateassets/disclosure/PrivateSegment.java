package org.indexops.calculation.privateassets.disclosure;

import java.util.List;
import org.indexops.calculation.privateassets.asset.AssetSector;
import org.indexops.calculation.privateassets.asset.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * A standard series such as {@code Power} (section 3.1), or a sub-index such as {@code Region:
 * Europe} (section 1.4).
 */
public record PrivateSegment(String name) implements Comparable<PrivateSegment> {
  public static final PrivateSegment GLOBAL = new PrivateSegment("Global");
  public static final PrivateSegment POWER = new PrivateSegment("Power");
  public static final PrivateSegment TRANSPORT = new PrivateSegment("Transport");
  public static final PrivateSegment WATER = new PrivateSegment("Water");
  public static final PrivateSegment COMMUNICATION = new PrivateSegment("Communication");
  public static final List<PrivateSegment> STANDARD =
      List.of(GLOBAL, POWER, TRANSPORT, WATER, COMMUNICATION);

  private static final String SEPARATOR = ": ";

  /** Water and Communication are each one sector, so their standard series serve. */
  static PrivateSegment of(AssetSector sector) {
    return switch (sector) {
      case WATER -> WATER;
      case COMMUNICATION -> COMMUNICATION;
      default -> new PrivateSegment("Sector" + SEPARATOR + sector.label());
    };
  }

  static PrivateSegment of(Dimension dimension, @Nullable String label) {
    return new PrivateSegment(
        label == null ? dimension.label() : dimension.label() + SEPARATOR + label);
  }

  public boolean isStandard() {
    return STANDARD.contains(this);
  }

  /**
   * False for the assets that a dimension leaves unclassified. Nothing is published for them, but a
   * total includes them.
   */
  public boolean isSeries() {
    return isStandard() || name.contains(SEPARATOR);
  }

  boolean isRegion() {
    return name.startsWith(Dimension.REGION.label() + SEPARATOR);
  }

  /** The standard series first. */
  @Override
  public int compareTo(PrivateSegment other) {
    return rank() != other.rank()
        ? Integer.compare(rank(), other.rank())
        : name.compareTo(other.name);
  }

  @Override
  public String toString() {
    return name;
  }

  private int rank() {
    return isStandard() ? STANDARD.indexOf(this) : STANDARD.size();
  }
}
