package org.indexops.calculation.universe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.review.Decision;

/** Warns of securities that stayed out for want of data, and not on their merits. */
public final class DataGaps {
  private static final int NAMED = 5;

  private static final Map<UniverseRule, String> REMEDIES =
      Collections.unmodifiableMap(
          new EnumMap<>(
              Map.of(
                  UniverseRule.UNKNOWN_SECURITY_TYPE,
                      "have a type that security_types does not list",
                  UniverseRule.UNCOVERED_COUNTRY,
                      "are in a country that the methodology does not cover; see the countries table",
                  UniverseRule.NO_VOLUMES,
                      "have no volumes in prices from which to measure liquidity")));

  private DataGaps() {}

  public static void warn(IndexDay index, List<Decision> decisions) {
    List<String> gaps = new ArrayList<>();
    REMEDIES.forEach(
        (rule, remedy) -> {
          String code = rule.code();
          List<String> ids =
              decisions.stream()
                  .filter(decision -> decision.reason().rule().equals(code))
                  .map(decision -> decision.security().value())
                  .toList();
          if (!ids.isEmpty()) {
            gaps.add(
                "%s (%s%s) that %s"
                    .formatted(
                        ids.size(),
                        String.join(", ", ids.subList(0, Math.min(NAMED, ids.size()))),
                        ids.size() > NAMED ? " and more" : "",
                        remedy));
          }
        });
    if (!gaps.isEmpty()) {
      index
          .book()
          .warn(
              Warning.Kind.LEFT_OUT,
              "%s leaves out securities: %s.".formatted(index.id(), String.join("; ", gaps)));
    }
  }
}
