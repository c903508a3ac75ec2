package org.indexops.calculation.close;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.levels.Basket;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.levels.PriceBoard;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.subset.Slices;
import org.jspecify.annotations.Nullable;

/**
 * One definition's slices through a stretch of closes. A slice starts at the base value on the
 * first close after which it has a member, and stays flat while it has none.
 */
final class SliceBaskets {
  private final IndexDefinition split;
  private final Facts facts;
  private final PriceBoard board;
  private final SortedMap<IndexId, Basket> baskets = new TreeMap<>();
  private final Set<IndexId> launched;
  private @Nullable Slices slices;

  SliceBaskets(IndexDefinition split, Facts facts, PriceBoard board, List<Level> published) {
    this.split = split;
    this.facts = facts;
    this.board = board;
    launched =
        published.stream()
            .map(Level::index)
            .filter(id -> Slices.isSliceOf(split, id))
            .collect(Collectors.toSet());
  }

  /** The basket of every slice so far, for the holdings after a close. */
  @SuppressWarnings("ReferenceEquality") // Unchanged slices are the same object.
  SortedMap<IndexId, Basket> after(LocalDate close, Holdings holdings) {
    Slices now = Slices.of(split, holdings.all(), facts, close, slices);
    if (now != slices) {
      slices = now;
      launched.addAll(now.byId().keySet());
      launched.forEach(
          id -> baskets.put(id, board.compile(now.byId().getOrDefault(id, List.of()))));
    }
    return baskets;
  }
}
