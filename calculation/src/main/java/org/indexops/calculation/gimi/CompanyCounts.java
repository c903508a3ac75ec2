package org.indexops.calculation.gimi;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.security.SecurityId;

/**
 * GIMI section 3.2.1: a company that an event adds to a segment, or takes from it, changes its N.
 */
final class CompanyCounts {
  private CompanyCounts() {}

  /**
   * Returns {@code now} with its numbers of companies brought on from the slots that they count.
   */
  static Memory carried(
      Memory now, Map<SecurityId, Memory.Slot> counted, Geography geography, LocalDate day) {
    Function<SecurityId, String> companyOf =
        security -> {
          String id = geography.facts().describe(security, day).listing().companyId();
          return id == null ? "security " + security : "company " + id;
        };
    Map<String, SecurityId> changed = new HashMap<>();
    Stream.concat(counted.keySet().stream(), now.slots().keySet().stream())
        .filter(
            id -> counted.getOrDefault(id, Memory.Slot.OUTSIDE).company() != now.slot(id).company())
        .sorted()
        .forEach(id -> changed.putIfAbsent(companyOf.apply(id), id));
    if (changed.isEmpty()) {
      return now;
    }
    Map<String, Size> before = sizes(counted, companyOf);
    Map<String, Size> after = sizes(now.slots(), companyOf);
    Map<String, Memory.Cutoffs> markets = new HashMap<>(now.markets());
    changed.forEach(
        (company, security) -> {
          Size from = before.getOrDefault(company, Size.OUT);
          Size to = after.getOrDefault(company, Size.OUT);
          markets.computeIfPresent(
              Markets.of(geography, security),
              (market, was) ->
                  new Memory.Cutoffs(
                      moved(was.large(), Segment.LARGE, from, to),
                      moved(was.standard(), Segment.STANDARD, from, to),
                      moved(was.imi(), Segment.IMI, from, to)));
        });
    return now.withMarkets(markets);
  }

  private static Map<String, Size> sizes(
      Map<SecurityId, Memory.Slot> slots, Function<SecurityId, String> companyOf) {
    Map<String, Size> sizes = new HashMap<>();
    slots.forEach(
        (security, slot) ->
            sizes.merge(
                companyOf.apply(security),
                slot.company(),
                BinaryOperator.minBy(Comparator.<Size>naturalOrder())));
    return sizes;
  }

  private static Memory.Cutoff moved(Memory.Cutoff was, Segment segment, Size from, Size to) {
    int change = (to.isIn(segment) ? 1 : 0) - (from.isIn(segment) ? 1 : 0);
    return new Memory.Cutoff(Math.max(0, was.companies() + change), was.size());
  }
}
