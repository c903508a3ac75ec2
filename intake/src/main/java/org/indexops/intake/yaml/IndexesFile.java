package org.indexops.intake.yaml;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.PublishedAs;
import org.indexops.calculation.overlay.OverlayParents;
import org.indexops.calculation.rulebook.Field;
import org.indexops.intake.Faults;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.Node;

/** Reads {@code indexes.yaml}, whose keys docs/indexes.md describes. */
public final class IndexesFile {
  public static final String NAME = "indexes.yaml";
  private static final String EXPECTED = "expected \"indexes:\" and a list of at least one index";

  private final YamlFile file;
  private final Map<IndexId, YamlMapping> entries = new LinkedHashMap<>();
  private final Map<IndexId, IndexDefinition> sound = new LinkedHashMap<>();

  private final Map<IndexId, Map<Field, DefinitionLines.Mention>> fields = new HashMap<>();

  private IndexesFile(YamlFile file) {
    this.file = file;
  }

  /**
   * In the file's order. An index with a fault is left out, and so are those that derive from it.
   */
  public static List<IndexDefinition> read(Path file, Faults faults) {
    return contents(file, faults).indexes();
  }

  /** The indexes that {@link #read} gives, and where they are in the file. */
  public record Contents(List<IndexDefinition> indexes, DefinitionLines lines) {}

  public static Contents contents(Path file, Faults faults) {
    IndexesFile reader = new IndexesFile(new YamlFile(file, faults));
    reader.items().forEach(reader::readEntry);
    reader.requireDistinct("isin", PublishedAs::isin);
    reader.requireDistinct("ticker", PublishedAs::ticker);
    return new Contents(reader.rooted(), new DefinitionLines(reader.entries, reader.fields));
  }

  private List<Node> items() {
    long before = file.faults().count();
    Optional<Node> root = file.root();
    if (root.isEmpty() && file.faults().count() == before) {
      file.fault(EXPECTED);
    }
    return root.flatMap(node -> YamlMapping.of(file, node, List.of("indexes")))
        .map(top -> top.items("indexes", EXPECTED))
        .orElse(List.of());
  }

  private void readEntry(Node node) {
    long before = file.faults().count();
    YamlMapping keys = YamlMapping.of(file, node, IndexEntry.KEYS).orElse(null);
    if (keys == null) {
      return;
    }
    IndexEntry entry = new IndexEntry(file, keys, new FieldNames());
    Optional<IndexId> id = entry.id();
    if (id.isPresent() && entries.putIfAbsent(id.get(), keys) != null) {
      keys.fault("id", "expected an id that no other index has");
    }
    entry
        .definition(id)
        .filter(index -> file.faults().count() == before)
        .ifPresent(
            index -> {
              sound.put(index.id(), index);
              fields.put(index.id(), entry.names().mentions());
            });
  }

  private List<IndexDefinition> rooted() {
    List<IndexDefinition> fitting = sound.values().stream().filter(this::fitsItsParent).toList();
    Set<IndexId> reached =
        Family.of(fitting).stream()
            .filter(this::hasOneEdition)
            .flatMap(family -> family.indexes().stream())
            .map(IndexDefinition::id)
            .collect(Collectors.toSet());
    return fitting.stream().filter(index -> reached.contains(index.id())).toList();
  }

  private boolean hasOneEdition(Family family) {
    List<IndexDefinition> differing =
        family.indexes().stream()
            .filter(
                index -> index.parent() == null && index.options().edition() != family.edition())
            .toList();
    for (IndexDefinition segment : differing) {
      requireNonNull(entries.get(segment.id()))
          .fault(
              "edition",
              "expected %s, as for %s: the segments of one universe follow one edition"
                  .formatted(family.edition().code(), family.id()));
    }
    return differing.isEmpty();
  }

  private boolean fitsItsParent(IndexDefinition index) {
    IndexId parentId = index.parent();
    if (parentId == null) {
      return true;
    }
    YamlMapping keys = requireNonNull(entries.get(index.id()));
    IndexDefinition parent = sound.get(parentId);
    if (!entries.containsKey(parentId)) {
      List<String> ids =
          entries.keySet().stream()
              .filter(id -> !id.equals(index.id()))
              .map(IndexId::value)
              .toList();
      keys.fault(
          "parent",
          "expected the id of an index in this file"
              + (ids.isEmpty()
                  ? ""
                  : "; did you mean %s?".formatted(YamlMapping.nearest(parentId.value(), ids))));
    } else if (parent == null) {
      // The parent's own fault is already reported.
      return false;
    } else if (derivesFromItself(index)) {
      keys.fault(
          "parent",
          "expected a parent that does not derive from %s; these form a cycle: %s"
              .formatted(index.id(), cycle(index)));
    } else if (index.baseDate().isBefore(parent.baseDate())) {
      keys.fault("base_date", "expected a date on or after the parent's, " + parent.baseDate());
    } else if (!parent.methodology().hasCloses()) {
      keys.fault("parent", "expected an index of listed securities");
    } else {
      Optional<OverlayParents.Objection> objection = OverlayParents.objection(index, sound::get);
      objection.ifPresent(found -> keys.fault(found.key(), found.expected()));
      return objection.isEmpty();
    }
    return false;
  }

  private String cycle(IndexDefinition index) {
    StringJoiner ids = new StringJoiner(", ").add(index.id().value());
    IndexDefinition next = index;
    do {
      next = requireNonNull(sound.get(next.parent()));
      ids.add(next.id().value());
    } while (!next.id().equals(index.id()));
    return ids.toString();
  }

  private void requireDistinct(String key, Function<PublishedAs, @Nullable String> identifier) {
    Map<String, IndexId> owners = new HashMap<>();
    for (IndexDefinition index : sound.values()) {
      String value = identifier.apply(index.options().publication());
      IndexId first = value == null ? null : owners.putIfAbsent(value, index.id());
      if (first != null) {
        requireNonNull(entries.get(index.id()))
            .fault(key, "expected one that no other index has, but %s has it".formatted(first));
      }
    }
  }

  private boolean derivesFromItself(IndexDefinition index) {
    Set<IndexId> ancestors = new HashSet<>();
    IndexDefinition next = index;
    while (next != null && next.parent() != null && ancestors.add(next.parent())) {
      next = sound.get(next.parent());
    }
    return ancestors.contains(index.id());
  }
}
