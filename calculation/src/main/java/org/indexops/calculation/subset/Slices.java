package org.indexops.calculation.subset;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.levels.Basket;
import org.indexops.calculation.levels.Composites;
import org.indexops.calculation.levels.PriceBoard;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.policy.Geography;
import org.jspecify.annotations.Nullable;

/**
 * The indexes that one definition's {@code split_by} gives, such as {@code WORLD-BY/US/55}. They
 * follow from its holdings, so nothing but their levels is stored.
 */
public final class Slices {
  private static final int[] NO_CELLS = {};

  private final List<Holding> members;
  private final List<Placement> placements;
  private final SliceCells cells;

  private Slices(IndexDefinition split, List<Holding> members, List<Placement> placements) {
    this.members = members;
    this.placements = placements;
    cells = new SliceCells(split, placements);
  }

  /** After a day's close. Returns {@code known} itself if nothing has moved since it was made. */
  public static Slices of(
      IndexDefinition split,
      Collection<Holding> holdings,
      Facts facts,
      LocalDate day,
      @Nullable Slices known) {
    Geography geography = Geography.after(facts, day);
    List<Holding> members = List.copyOf(holdings);
    List<Placement> placements = Placement.ofAll(members, geography, day);
    return known != null && known.members.equals(members) && known.placements.equals(placements)
        ? known
        : new Slices(split, members, placements);
  }

  public static boolean areDefinedBy(IndexDefinition index) {
    return !index.options().scope().splits().isEmpty();
  }

  public static boolean isSliceOf(IndexDefinition split, IndexId id) {
    return id.value().startsWith("/", split.id().value().length())
        && id.value().startsWith(split.id().value());
  }

  /** Those that have a member, each in the order of the holdings. */
  public SortedMap<IndexId, List<Holding>> byId() {
    SortedMap<IndexId, List<Holding>> byId = new TreeMap<>();
    cells
        .bySlice()
        .forEach(
            (id, own) ->
                byId.put(
                    id,
                    IntStream.of(own)
                        .flatMap(cell -> IntStream.of(cells.positions().get(cell)))
                        .sorted()
                        .mapToObj(members::get)
                        .toList()));
    return Collections.unmodifiableSortedMap(byId);
  }

  /**
   * Those that have a member, and the {@code launched} ones, which stay flat while they have none.
   */
  public Composites compile(PriceBoard board, Collection<IndexId> launched) {
    return compile(board::compile, launched);
  }

  /** For slices that need not follow their root's table of events. */
  public Composites compile(Function<List<Holding>, Basket> basket, Collection<IndexId> launched) {
    SortedMap<IndexId, int[]> all = new TreeMap<>(cells.bySlice());
    launched.forEach(id -> all.putIfAbsent(id, NO_CELLS));
    List<Basket> baskets = new ArrayList<>();
    for (int[] positions : cells.positions()) {
      List<Holding> cell = new ArrayList<>(positions.length);
      for (int position : positions) {
        cell.add(members.get(position));
      }
      baskets.add(basket.apply(cell));
    }
    return new Composites(baskets, all);
  }
}
