package org.indexops.calculation.privateassets.revision;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.publication.SeriesMonth;

/**
 * Section 3.2 leaves "material" to a policy. Here it is when the assets that a series gained, or
 * those that it lost, make up a given share of its equity value.
 */
record MaterialChange(double share) {
  /**
   * Of the series that both publications show, since a notice about any other would describe a
   * withheld one.
   */
  List<SeriesChange> between(Edition before, Edition after, List<AssetChange> assets) {
    Quarter then = before.publication().quarter();
    Quarter now = after.publication().quarter();
    List<SeriesChange> changes = new ArrayList<>();
    for (PrivateSegment segment : shown(after).filter(shown(before).toList()::contains).toList()) {
      ToDoubleFunction<AssetChange> was = asset -> asset.valueBefore(segment, then.lastMonth());
      ToDoubleFunction<AssetChange> is = asset -> asset.valueAfter(segment, now.lastMonth());
      Set<Cause> causes = EnumSet.noneOf(Cause.class);
      causes.addAll(ifMaterial(assets, is, was, asset -> asset.joinedSince(then)));
      causes.addAll(ifMaterial(assets, was, is, asset -> asset.leftBy(now)));
      if (!causes.isEmpty()) {
        changes.add(
            new SeriesChange(
                segment, now.lastMonth(), SeriesChange.Kind.COMPOSITION, List.copyOf(causes)));
      }
    }
    return changes;
  }

  /** Why assets have a value on one side and none on the other, if they are enough to matter. */
  private Set<Cause> ifMaterial(
      List<AssetChange> assets,
      ToDoubleFunction<AssetChange> here,
      ToDoubleFunction<AssetChange> there,
      Function<AssetChange, Optional<Cause>> why) {
    Map<Cause, Double> values = new EnumMap<>(Cause.class);
    double total = 0;
    for (AssetChange asset : assets) {
      double value = here.applyAsDouble(asset);
      total += value;
      if (value > 0 && there.applyAsDouble(asset) == 0) {
        why.apply(asset).ifPresent(cause -> values.merge(cause, value, Double::sum));
      }
    }
    return values.values().stream().mapToDouble(value -> value).sum() / total >= share
        ? values.keySet()
        : Set.of();
  }

  private static Stream<PrivateSegment> shown(Edition edition) {
    return edition.publication().latest().stream()
        .filter(SeriesMonth::isPublished)
        .map(SeriesMonth::segment);
  }
}
