package org.indexops.calculation.index;

import java.util.List;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.policy.Region;
import org.indexops.calendars.market.Country;

/**
 * The part of its parent that a subset holds. An empty list restricts nothing.
 *
 * @param gics codes of 2, 4, 6 or 8 digits
 * @param splits each gives an index for every combination of its dimensions' values
 */
public record Scope(
    List<Country> countries,
    List<Region> regions,
    List<MarketStatus> statuses,
    List<String> gics,
    List<List<SplitKey>> splits) {
  public static final Scope ALL = new Scope(List.of(), List.of(), List.of(), List.of(), List.of());
}
