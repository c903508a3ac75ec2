package org.indexops.calculation.index;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A root index and all that derive from it. They share one timetable and one set of parameters.
 *
 * @param indexes the root first, and every parent before its children
 */
public record Family(List<IndexDefinition> indexes) {
  public Family {
    indexes = List.copyOf(indexes);
  }

  /** Groups definitions whose parents all exist, in order of id. */
  public static List<Family> of(Collection<IndexDefinition> definitions) {
    List<IndexDefinition> sorted =
        definitions.stream().sorted(Comparator.comparing(IndexDefinition::id)).toList();
    Map<Optional<IndexId>, List<IndexDefinition>> children =
        sorted.stream()
            .collect(Collectors.groupingBy(index -> Optional.ofNullable(index.parent())));
    List<Family> families = new ArrayList<>();
    for (IndexDefinition root : children.getOrDefault(Optional.empty(), List.of())) {
      List<IndexDefinition> members = new ArrayList<>(List.of(root));
      for (int i = 0; i < members.size(); i++) {
        members.addAll(children.getOrDefault(Optional.of(members.get(i).id()), List.of()));
      }
      families.add(new Family(members));
    }
    return families;
  }

  public IndexDefinition root() {
    return indexes.get(0);
  }

  public IndexId id() {
    return root().id();
  }

  public Thresholds thresholds() {
    return root().thresholds();
  }
}
