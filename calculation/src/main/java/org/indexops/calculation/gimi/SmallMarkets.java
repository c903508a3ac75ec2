package org.indexops.calculation.gimi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.policy.MarketStatus;

/** Warns where a universe is too small for the rules. */
final class SmallMarkets {
  private SmallMarkets() {}

  static void warn(IndexDay index, Memory memory, Geography geography, Limits limits) {
    Map<String, Long> standard =
        memory.slots().entrySet().stream()
            .filter(slot -> slot.getValue().held().isIn(Segment.STANDARD))
            .collect(
                Collectors.groupingBy(
                    slot -> Markets.of(geography, slot.getKey()), Collectors.counting()));
    List<String> findings = new ArrayList<>();
    // Frontier markets have references of their own.
    boolean referenced =
        !standard.isEmpty()
            && memory.markets().keySet().stream()
                .allMatch(market -> Markets.status(market, geography) == MarketStatus.FRONTIER);
    for (String market : new TreeSet<>(memory.markets().keySet())) {
      MarketStatus status = Markets.status(market, geography);
      int least = Continuity.least(status, limits);
      long held = standard.getOrDefault(market, 0L);
      referenced |= status == MarketStatus.DEVELOPED && held > 0;
      if (held < least) {
        findings.add(
            "%s has %s of the %s Standard securities that continuity needs"
                .formatted(market, held, least));
      }
    }
    if (!referenced) {
      findings.add("no developed market is investable, so the size references rest on whatever is");
    }
    if (!findings.isEmpty()) {
      index
          .book()
          .warn(
              Warning.Kind.SMALL_MARKET,
              "The universe of %s is too small: %s."
                  .formatted(index.id(), String.join("; ", findings)));
    }
  }
}
