package org.indexops.calculation.privateassets.revision;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.indexops.calculation.privateassets.asset.AssetHistory;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.asset.AssetMonth;
import org.indexops.calculation.privateassets.asset.Conversion;
import org.indexops.calculation.privateassets.disclosure.Breakdown;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.publication.SeriesMonth;

/**
 * Section 3.2 leaves "material" to a policy. Here it is when the assets that entered a series, or
 * those that left it, make up a given share of its equity value.
 */
record MaterialChange(double share) {

  /**
   * Of the series that both publications show, since a notice about any other would describe a
   * withheld one.
   */
  List<SeriesChange> between(Edition before, Edition after) {
    Map<PrivateSegment, Map<AssetId, Double>> then = members(before);
    Map<PrivateSegment, Map<AssetId, Double>> now = members(after);
    List<SeriesChange> changes = new ArrayList<>();
    now.forEach(
        (segment, members) -> {
          Map<AssetId, Double> earlier = then.get(segment);
          if (earlier != null
              && Math.max(shareOutside(members, earlier), shareOutside(earlier, members))
                  >= share) {
            changes.add(
                new SeriesChange(
                    segment, after.data().quarter().lastMonth(), SeriesChange.Kind.COMPOSITION));
          }
        });
    return changes;
  }

  private static double shareOutside(Map<AssetId, Double> members, Map<AssetId, Double> others) {
    double outside =
        members.entrySet().stream()
            .filter(member -> !others.containsKey(member.getKey()))
            .mapToDouble(Map.Entry::getValue)
            .sum();
    return outside / members.values().stream().mapToDouble(value -> value).sum();
  }

  /** The equity values at the quarter's end, by published series. */
  private static SortedMap<PrivateSegment, Map<AssetId, Double>> members(Edition edition) {
    SortedMap<PrivateSegment, Map<AssetId, Double>> members = new TreeMap<>();
    edition.publication().latest().stream()
        .filter(SeriesMonth::isPublished)
        .forEach(row -> members.put(row.segment(), new HashMap<>()));
    YearMonth month = edition.data().quarter().lastMonth();
    Conversion conversion = edition.data().conversion();
    for (AssetHistory history : edition.data().valued()) {
      AssetMonth terms = history.path().at(month);
      if (terms != null && terms.closing() > 0 && !members.isEmpty()) {
        double value = terms.closing() * conversion.factor(history.asset(), month);
        Breakdown.segmentsOf(history.asset()).stream()
            .flatMap(segment -> Stream.ofNullable(members.get(segment)))
            .forEach(series -> series.put(history.asset().id(), value));
      }
    }
    return members;
  }
}
