package org.indexops.calculation.levels;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import org.indexops.calculation.index.IndexId;

/**
 * Indexes that are unions of shared cells. Each cell's holdings are summed once a day, however many
 * indexes hold it.
 */
public final class Composites {
  private final List<Basket> cells;
  private final SortedMap<IndexId, int[]> cellsOfIndex;

  /** Each index gives the positions of its cells, none of which may share a security. */
  public Composites(List<Basket> cells, SortedMap<IndexId, int[]> cellsOfIndex) {
    this.cells = cells;
    this.cellsOfIndex = cellsOfIndex;
  }

  public Set<IndexId> ids() {
    return Collections.unmodifiableSet(cellsOfIndex.keySet());
  }

  /** In order of id, for the day to which the board last advanced. */
  public void forEachReturn(BiConsumer<IndexId, DayReturn> action) {
    Sums[] ofCell = cells.stream().map(Basket::sums).toArray(Sums[]::new);
    cellsOfIndex.forEach(
        (index, own) -> {
          Sums total = Sums.NONE;
          for (int cell : own) {
            total = total.plus(ofCell[cell]);
          }
          action.accept(index, total.dayReturn());
        });
  }
}
