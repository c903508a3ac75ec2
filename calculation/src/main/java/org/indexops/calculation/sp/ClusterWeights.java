package org.indexops.calculation.sp;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.IndexBook;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Figures;

/**
 * Weights the members at a close. The index keeps the market value of their float caps, and the
 * divisor absorbs the change.
 */
final class ClusterWeights {
  private ClusterWeights() {}

  /** Clusters and thresholds are those of the reference date. */
  static void apply(IndexDay index, LocalDate reference) {
    Limits limits = index.facts().limits(reference);
    Map<Cluster, List<Holding>> clusters = new EnumMap<>(Cluster.class);
    index.book().members().stream()
        .filter(member -> cap(index, member) > 0)
        .forEach(
            member ->
                clusters
                    .computeIfAbsent(
                        clusterOf(index, member.security(), reference), any -> new ArrayList<>())
                    .add(member));
    double value = index.book().members().stream().mapToDouble(member -> cap(index, member)).sum();
    double present =
        clusters.keySet().stream().mapToDouble(cluster -> limits.of(cluster.weight)).sum();
    AdjustmentFactors loop = AdjustmentFactors.of(limits);
    List<String> heavy = new ArrayList<>();
    clusters.forEach(
        (cluster, members) -> {
          double[] caps = members.stream().mapToDouble(member -> cap(index, member)).toArray();
          double[] weights = loop.weights(caps, limits.of(cluster.weight) / present);
          for (int i = 0; i < caps.length; i++) {
            Holding member = members.get(i);
            index
                .book()
                .place(
                    new Holding(member.security(), member.terms(), weights[i] * value / caps[i]));
            if (loop.isTooHeavy(weights[i])) {
              heavy.add("%s (%s)".formatted(member.security(), Figures.percent(weights[i])));
            }
          }
        });
    warn(index, limits, clusters.keySet(), heavy);
  }

  private static void warn(
      IndexDay index, Limits limits, Set<Cluster> present, List<String> heavy) {
    IndexBook book = index.book();
    if (book.members().size() < Cluster.stocksWanted(limits)) {
      book.warn(
          Warning.Kind.SMALL_MARKET,
          "The universe is too small for %s: it has %s of the %s stocks wanted."
              .formatted(index.id(), book.members().size(), Cluster.stocksWanted(limits)));
    }
    List<String> empty =
        Stream.of(Cluster.values())
            .filter(cluster -> !present.contains(cluster))
            .map(cluster -> cluster.group.title())
            .toList();
    if (!empty.isEmpty() && !present.isEmpty()) {
      book.warn(
          Warning.Kind.EMPTY_GROUP,
          "%s has no member in %s, so the other clusters share that weight."
              .formatted(index.id(), String.join(" or ", empty)));
    }
    if (!heavy.isEmpty()) {
      book.warn(
          Warning.Kind.WEIGHT_ABOVE_MAXIMUM,
          "In %s the least adjustment factor still leaves at or above %s: %s."
              .formatted(
                  index.id(),
                  Figures.percent(limits.of(Parameter.SP_MAXIMUM_WEIGHT)),
                  String.join(", ", heavy)));
    }
  }

  private static Cluster clusterOf(IndexDay index, SecurityId security, LocalDate reference) {
    return Cluster.of(index.facts(), security, reference)
        .or(() -> Cluster.of(index.facts(), security, index.day()))
        .orElseThrow(
            () ->
                new BadDataException(
                    "%s cannot weight %s, whose GICS code is in no cluster. Drop it from the review, or correct its code."
                        .formatted(index.id(), security)));
  }

  private static double cap(IndexDay index, Holding member) {
    return member.terms().floatShares() * index.market().usdPrice(member.security());
  }
}
