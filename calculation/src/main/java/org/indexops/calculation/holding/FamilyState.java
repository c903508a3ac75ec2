package org.indexops.calculation.holding;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Marks;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.DayCalendar;

/** All that a family's next step needs from its last. An index appears from its base date. */
public record FamilyState(LocalDate date, Map<IndexId, Holdings> holdings, Marks marks) {
  public FamilyState {
    holdings = Map.copyOf(holdings);
  }

  /** The state on the business day before the root's base date. */
  public static FamilyState beforeLaunch(Family family) {
    return new FamilyState(
        DayCalendar.BUSINESS_DAYS.previous(family.root().baseDate()), Map.of(), Marks.NONE);
  }

  public static FamilyState of(Map<IndexId, Holdings> holdings, Valuation market) {
    return new FamilyState(market.day(), holdings, market.marks(held(holdings.values())));
  }

  public static Set<SecurityId> held(Collection<Holdings> holdings) {
    Set<SecurityId> held = new HashSet<>();
    holdings.forEach(index -> held.addAll(index.bySecurity().keySet()));
    return held;
  }

  public Memory memory(Family family) {
    return holdings.getOrDefault(family.id(), Holdings.NONE).memory();
  }

  public Valuation valuation(Facts facts, Prices prices) {
    return Valuation.of(date, facts, prices, marks);
  }

  /** With the holdings of some of the family's indexes only. */
  public FamilyState within(Family part) {
    Map<IndexId, Holdings> kept = new HashMap<>();
    part.indexes().stream()
        .map(IndexDefinition::id)
        .filter(holdings::containsKey)
        .forEach(index -> kept.put(index, requireNonNull(holdings.get(index))));
    return new FamilyState(date, kept, marks);
  }
}
