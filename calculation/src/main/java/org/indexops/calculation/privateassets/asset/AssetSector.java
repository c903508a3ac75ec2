package org.indexops.calculation.privateassets.asset;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calendars.cycle.Coded;

/** Appendix I, section 6.1. */
public enum AssetSector implements Coded {
  POWER_GENERATION("Power Generation", "excl. renewable energy"),
  POWER_TRANSMISSION("Power Transmission & Distribution", "excl. renewable energy"),
  RENEWABLE_ENERGY("Renewable Energy", ""),
  TRANSPORT("Transport", "excl. airports"),
  AIRPORTS("Airports", ""),
  WATER("Water", ""),
  COMMUNICATION("Communication", ""),
  PUBLIC_FACILITIES("Public Facilities", "");

  private final String shortName;
  private final String label;

  AssetSector(String shortName, String exclusion) {
    this.shortName = shortName;
    this.label = exclusion.isEmpty() ? shortName : shortName + " (" + exclusion + ")";
  }

  public String label() {
    return label;
  }

  /** Takes the name with or without its part in parentheses. */
  public static AssetSector parse(String text) {
    return Stream.of(values())
        .filter(sector -> Wording.same(sector.shortName, text) || Wording.same(sector.label, text))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Stream.of(values())
                        .map(sector -> sector.shortName)
                        .collect(Collectors.joining(", ", "expected one of ", ""))));
  }
}
