package org.indexops.calculation.subset;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.policy.Geography;
import org.jspecify.annotations.Nullable;

/**
 * The indexes that one definition's {@code split_by} gives, such as {@code WORLD-BY/US/55}. They
 * follow from its holdings, so nothing but their levels is stored.
 */
public final class Slices {
  private final List<Holding> members;
  private final List<Placement> placements;
  private final SortedMap<IndexId, List<Holding>> byId = new TreeMap<>();

  private Slices(IndexDefinition split, List<Holding> members, List<Placement> placements) {
    this.members = members;
    this.placements = placements;
    Map<Placement, List<List<Holding>>> homes = new HashMap<>();
    for (int i = 0; i < members.size(); i++) {
      for (List<Holding> slice :
          homes.computeIfAbsent(
              placements.get(i),
              placement ->
                  ids(split, placement)
                      .map(id -> byId.computeIfAbsent(id, any -> new ArrayList<>()))
                      .toList())) {
        slice.add(members.get(i));
      }
    }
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
    List<Placement> placements =
        members.stream().map(member -> Placement.of(member.security(), geography, day)).toList();
    return known != null && known.members.equals(members) && known.placements.equals(placements)
        ? known
        : new Slices(split, members, placements);
  }

  public static boolean areDefinedBy(IndexDefinition index) {
    return !index.options().scope().splits().isEmpty();
  }

  public static boolean isSliceOf(IndexDefinition split, IndexId id) {
    return id.value().startsWith(split.id() + "/");
  }

  /** Those that have a member, each in the order of the holdings. */
  public SortedMap<IndexId, List<Holding>> byId() {
    return Collections.unmodifiableSortedMap(byId);
  }

  private static Stream<IndexId> ids(IndexDefinition split, Placement placement) {
    return split.options().scope().splits().stream()
        .map(
            dimensions ->
                new IndexId(
                    dimensions.stream()
                        .map(placement::by)
                        .collect(Collectors.joining("/", split.id() + "/", ""))));
  }
}
