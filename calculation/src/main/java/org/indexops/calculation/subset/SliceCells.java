package org.indexops.calculation.subset;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.SplitKey;

/** Members grouped into cells by where they stand, and the cells that make up each slice. */
final class SliceCells {
  private final List<int[]> positions;
  private final SortedMap<IndexId, int[]> bySlice = new TreeMap<>();

  /** Cells are numbered in the order of their first members, so sums never depend on hashing. */
  SliceCells(IndexDefinition split, List<Placement> placements) {
    Map<Placement, int[]> grouped =
        group(IntStream.range(0, placements.size()).toArray(), placements);
    positions = List.copyOf(grouped.values());
    int[] all = IntStream.range(0, positions.size()).toArray();
    Map<SplitKey, List<String>> values = new EnumMap<>(SplitKey.class);
    for (List<SplitKey> dimensions : split.options().scope().splits()) {
      Map<String, int[]> slices = Map.of(split.id().value(), all);
      for (SplitKey dimension : dimensions) {
        slices =
            divide(
                slices,
                values.computeIfAbsent(
                    dimension,
                    key -> grouped.keySet().stream().map(cell -> cell.by(key)).toList()));
      }
      slices.forEach((id, cells) -> bySlice.put(new IndexId(id), cells));
    }
  }

  /** For each cell, where its members are among the holdings. */
  List<int[]> positions() {
    return positions;
  }

  SortedMap<IndexId, int[]> bySlice() {
    return bySlice;
  }

  private static Map<String, int[]> divide(Map<String, int[]> slices, List<String> valueOfCell) {
    Map<String, int[]> finer = new HashMap<>();
    slices.forEach(
        (id, cells) ->
            group(cells, valueOfCell).forEach((value, part) -> finer.put(id + "/" + value, part)));
    return finer;
  }

  private static <K> Map<K, int[]> group(int[] items, List<K> keys) {
    Map<K, Group> groups = new LinkedHashMap<>();
    for (int item : items) {
      groups.computeIfAbsent(keys.get(item), any -> new Group()).add(item);
    }
    Map<K, int[]> grouped = new LinkedHashMap<>();
    groups.forEach((key, group) -> grouped.put(key, Arrays.copyOf(group.items, group.size)));
    return grouped;
  }

  private static final class Group {
    private int[] items = new int[2];
    private int size;

    void add(int item) {
      items = size < items.length ? items : Arrays.copyOf(items, 4 * size);
      items[size++] = item;
    }
  }
}
