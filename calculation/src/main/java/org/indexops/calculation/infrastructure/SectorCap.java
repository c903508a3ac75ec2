package org.indexops.calculation.infrastructure;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.InfrastructureGroup;

/** Gives each sector group an equal weight. Within a group, weights follow the parent's. */
final class SectorCap {
  private SectorCap() {}

  static void apply(IndexDay index) {
    if (!index.definition().sectorCapped()) {
      // A definition may have given up its capping since the last review.
      index.book().members().stream()
          .filter(holding -> holding.cappingFactor() != 1)
          .forEach(
              holding -> index.book().place(new Holding(holding.security(), holding.terms(), 1)));
      return;
    }
    Map<InfrastructureGroup, Double> values = new EnumMap<>(InfrastructureGroup.class);
    for (Holding holding : index.book().members()) {
      double value = holding.terms().floatShares() * index.market().usdPrice(holding.security());
      SectorGroup.of(index, holding.security())
          .filter(group -> value > 0)
          .ifPresent(group -> values.merge(group, value, Double::sum));
    }
    double share = values.values().stream().mapToDouble(value -> value).sum() / values.size();
    for (Holding holding : index.book().members()) {
      double factor =
          SectorGroup.of(index, holding.security())
              .map(values::get)
              .map(value -> share / value)
              .orElse(1.0);
      index.book().place(new Holding(holding.security(), holding.terms(), factor));
    }
    List<String> empty =
        SectorGroup.ALL.stream()
            .filter(group -> !values.containsKey(group))
            .map(InfrastructureGroup::title)
            .toList();
    if (!empty.isEmpty() && !values.isEmpty()) {
      index
          .book()
          .warn(
              Warning.Kind.EMPTY_GROUP,
              "%s has no member in %s, so the other groups share that weight."
                  .formatted(index.id(), String.join(" or ", empty)));
    }
  }

  /**
   * The capping factor of a group, for a security that enters it between reviews. A member whose
   * code has moved keeps its old group's factor, so the commonest one counts.
   */
  static Optional<Double> factorOf(IndexDay index, InfrastructureGroup group) {
    return index.book().members().stream()
        .filter(holding -> SectorGroup.of(index, holding.security()).equals(Optional.of(group)))
        .collect(
            Collectors.groupingBy(
                Holding::cappingFactor, LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }
}
