package org.indexops.calculation.security;

import java.util.Map;

/** The names of the first level of the GICS. */
public final class GicsSector {
  private static final Map<String, String> NAMES =
      Map.ofEntries(
          Map.entry("10", "Energy"),
          Map.entry("15", "Materials"),
          Map.entry("20", "Industrials"),
          Map.entry("25", "Consumer Discretionary"),
          Map.entry("30", "Consumer Staples"),
          Map.entry("35", "Health Care"),
          Map.entry("40", "Financials"),
          Map.entry("45", "Information Technology"),
          Map.entry("50", "Communication Services"),
          Map.entry("55", "Utilities"),
          Map.entry("60", "Real Estate"));

  private GicsSector() {}

  /** The two digits themselves, for a sector that the standard does not have. */
  public static String nameOf(Gics gics) {
    String sector = gics.code().substring(0, 2);
    return NAMES.getOrDefault(sector, sector);
  }
}
