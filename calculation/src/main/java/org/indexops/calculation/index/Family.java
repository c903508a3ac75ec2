package org.indexops.calculation.index;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A root index and all that derive from it. They share one set of parameters, and one timetable but
 * for those with a schedule of their own. The GIMI segments of one universe are one family, whose
 * root is the segment that starts first.
 *
 * @param indexes the root first, and every parent before its children
 */
public record Family(List<IndexDefinition> indexes) {
  private static final List<Segment> LEADS =
      List.of(Segment.STANDARD, Segment.IMI, Segment.LARGE, Segment.MID, Segment.SMALL);

  private static final Comparator<IndexDefinition> SENIORITY =
      Comparator.comparing(IndexDefinition::baseDate)
          .thenComparingInt(
              index -> LEADS.indexOf(Objects.requireNonNullElse(index.segment(), Segment.STANDARD)))
          .thenComparing(IndexDefinition::id);

  public Family {
    indexes = List.copyOf(indexes);
  }

  /** Groups definitions whose parents all exist, in order of id. */
  public static List<Family> of(Collection<IndexDefinition> definitions) {
    Map<Optional<IndexId>, List<IndexDefinition>> children =
        definitions.stream()
            .sorted(Comparator.comparing(IndexDefinition::id))
            .collect(Collectors.groupingBy(index -> Optional.ofNullable(index.parent())));
    List<List<IndexDefinition>> tops = new ArrayList<>();
    Map<Optional<String>, List<IndexDefinition>> universes = new HashMap<>();
    for (IndexDefinition top : children.getOrDefault(Optional.empty(), List.of())) {
      if (top.methodology().has(MethodologyId.Trait.SEGMENTED)) {
        universes
            .computeIfAbsent(
                Optional.ofNullable(top.options().universe()), name -> new ArrayList<>())
            .add(top);
      } else {
        tops.add(List.of(top));
      }
    }
    tops.addAll(universes.values());
    List<Family> families = new ArrayList<>();
    for (List<IndexDefinition> top : tops) {
      List<IndexDefinition> members = new ArrayList<>(top);
      members.sort(SENIORITY);
      for (int i = 0; i < members.size(); i++) {
        members.addAll(children.getOrDefault(Optional.of(members.get(i).id()), List.of()));
      }
      families.add(new Family(members));
    }
    families.sort(Comparator.comparing(Family::id));
    return families;
  }

  /** All but the overlays. */
  public List<IndexDefinition> withMembers() {
    return indexes.stream().filter(index -> index.options().overlay() == null).toList();
  }

  public IndexDefinition root() {
    return indexes.get(0);
  }

  public IndexId id() {
    return root().id();
  }

  /** Every segment gives the same. */
  public GimiEdition edition() {
    return root().options().edition();
  }

  public Thresholds thresholds() {
    return root().thresholds();
  }

  /**
   * Whose steps an index follows: its parent, or for a GIMI segment the root. Null for the root.
   */
  public @Nullable IndexId leaderOf(IndexDefinition index) {
    return index.parent() != null || index.id().equals(id()) ? index.parent() : id();
  }

  /** Keep it for more than one question, since it reads every index. */
  public Lineage lineage() {
    return new Lineage(this);
  }
}
