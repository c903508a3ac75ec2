package org.indexops.calculation.close;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.index.EventTable;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.levels.Composites;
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
  private final Set<IndexId> launched;
  private @Nullable Slices slices;
  private @Nullable Composites composites;

  SliceBaskets(IndexDefinition split, Facts facts, PriceBoard board, List<Level> published) {
    this.split = split;
    this.facts = facts;
    this.board = board;
    launched =
        published.stream()
            .map(Level::index)
            .filter(id -> Slices.isSliceOf(split, id))
            .collect(Collectors.toCollection(HashSet::new));
  }

  /** Every slice so far, for the holdings after a close. */
  @SuppressWarnings("ReferenceEquality") // Unchanged slices are the same object.
  Composites after(LocalDate close, Holdings holdings) {
    Slices now = Slices.of(split, holdings.all(), facts, close, slices);
    if (composites == null || now != slices) {
      slices = now;
      composites =
          now.compile(
              cell -> board.compile(cell, EventTable.of(facts.family(), split.id())), launched);
      launched.addAll(composites.ids());
    }
    return composites;
  }
}
