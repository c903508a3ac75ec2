package org.indexops.calculation.privateassets.disclosure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.indexops.calculation.privateassets.asset.AssetSector;
import org.indexops.calculation.privateassets.asset.Dimension;
import org.indexops.calculation.privateassets.asset.PrivateAsset;

/** A total and the parts that add up to it. Each dimension is one such tree under Global. */
public record Breakdown(PrivateSegment total, List<Breakdown> parts) {

  /** The trees over some assets: by sector first, then by each other dimension. */
  public static List<Breakdown> of(Collection<PrivateAsset> assets) {
    List<List<PrivateSegment>> bySector =
        Stream.of(AssetSector.values()).map(Breakdown::sectorPath).toList();
    List<Breakdown> trees = new ArrayList<>(List.of(tree(PrivateSegment.GLOBAL, bySector)));
    for (Dimension dimension : Dimension.values()) {
      trees.add(
          tree(
              PrivateSegment.GLOBAL,
              assets.stream()
                  .map(
                      asset ->
                          List.of(PrivateSegment.of(dimension, asset.classes().get(dimension))))
                  .distinct()
                  .toList()));
    }
    return trees;
  }

  /** Every segment whose sums include an asset. */
  public static List<PrivateSegment> segmentsOf(PrivateAsset asset) {
    List<PrivateSegment> segments = new ArrayList<>(List.of(PrivateSegment.GLOBAL));
    segments.addAll(sectorPath(asset.sector()));
    for (Dimension dimension : Dimension.values()) {
      segments.add(PrivateSegment.of(dimension, asset.classes().get(dimension)));
    }
    return segments;
  }

  /** The standard series, and each sub-index that one of the assets is in. */
  public static NavigableSet<PrivateSegment> series(Collection<PrivateAsset> assets) {
    NavigableSet<PrivateSegment> series = new TreeSet<>(PrivateSegment.STANDARD);
    assets.stream()
        .flatMap(asset -> segmentsOf(asset).stream())
        .distinct()
        .filter(PrivateSegment::isSeries)
        .forEach(series::add);
    return series;
  }

  private static List<PrivateSegment> sectorPath(AssetSector sector) {
    PrivateSegment own = PrivateSegment.of(sector);
    return switch (sector) {
      case POWER_GENERATION, POWER_TRANSMISSION, RENEWABLE_ENERGY ->
          List.of(PrivateSegment.POWER, own);
      case TRANSPORT, AIRPORTS -> List.of(PrivateSegment.TRANSPORT, own);
      case WATER, COMMUNICATION, PUBLIC_FACILITIES -> List.of(own);
    };
  }

  private static Breakdown tree(PrivateSegment total, List<List<PrivateSegment>> paths) {
    SortedMap<PrivateSegment, List<List<PrivateSegment>>> below = new TreeMap<>();
    paths.stream()
        .filter(path -> !path.isEmpty())
        .forEach(
            path ->
                below
                    .computeIfAbsent(path.get(0), part -> new ArrayList<>())
                    .add(path.subList(1, path.size())));
    return new Breakdown(
        total,
        below.entrySet().stream().map(part -> tree(part.getKey(), part.getValue())).toList());
  }
}
