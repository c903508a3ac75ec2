package org.indexops.intake.yaml;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.indexops.calendars.cycle.Coded;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A block of keys and values, in which every key is known and stated once. */
public final class YamlMapping {
  private final YamlFile file;
  private final Node node;
  private final Map<String, Node> values = new HashMap<>();
  private final Map<String, Node> blanks = new LinkedHashMap<>();

  private YamlMapping(YamlFile file, Node node) {
    this.file = file;
    this.node = node;
  }

  public static Optional<YamlMapping> of(YamlFile file, Node node, List<String> known) {
    if (!(node instanceof MappingNode mapping)) {
      file.fault(
          node, null, "expected keys and values, such as \"%s: ...\"".formatted(known.get(0)));
      return Optional.empty();
    }
    YamlMapping result = new YamlMapping(file, node);
    Map<String, Integer> lines = new HashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      Node keyNode = entry.getKeyNode();
      String key = keyNode instanceof ScalarNode scalar ? scalar.getValue() : "";
      Integer earlier = lines.putIfAbsent(key, keyNode.getStartMark().getLine() + 1);
      if (!known.contains(key)) {
        file.fault(keyNode, null, "unknown key; did you mean %s?".formatted(nearest(key, known)));
      } else if (earlier != null) {
        file.fault(keyNode, null, "expected this key once, and it is already on line " + earlier);
      } else if (!YamlFile.isBlank(entry.getValueNode())) {
        result.values.put(key, entry.getValueNode());
      } else {
        result.blanks.put(key, keyNode);
      }
    }
    return Optional.of(result);
  }

  public static String nearest(String text, Collection<String> known) {
    LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
    String typed = text.toLowerCase(Locale.ROOT);
    return Collections.min(
        known, Comparator.comparing(name -> distance.apply(typed, name.toLowerCase(Locale.ROOT))));
  }

  /** A parser of an enum's codes, whose error also gives the nearest. */
  static <E extends Enum<E> & Coded> Function<String, E> coded(Class<E> type) {
    return text -> {
      try {
        return Coded.parse(type, text);
      } catch (IllegalArgumentException unknown) {
        List<String> codes =
            Stream.of(type.getEnumConstants()).map(constant -> constant.code()).toList();
        throw new IllegalArgumentException(
            "%s; did you mean %s?".formatted(unknown.getMessage(), nearest(text, codes)), unknown);
      }
    };
  }

  /** The line of a key's value, or of the block if it has none. */
  int line(String key) {
    return values.getOrDefault(key, node).getStartMark().getLine() + 1;
  }

  /** Reports a key that is written with nothing after it, where that would silently drop a rule. */
  YamlMapping refuseBlanks(Collection<String> keys) {
    blanks.forEach(
        (key, at) -> {
          if (keys.contains(key)) {
            file.fault(at, null, "expected a value after this key");
          }
        });
    return this;
  }

  /** Does not stop the load. */
  void warn(String key, String message) {
    file.warn(values.getOrDefault(key, node), key, message);
  }

  /** The keys that have a value. */
  public Set<String> keys() {
    return new TreeSet<>(values.keySet());
  }

  /** Every key, with or without a value. */
  Set<String> written() {
    Set<String> written = keys();
    written.addAll(blanks.keySet());
    return written;
  }

  /** A block whose keys are the user's own words. */
  public Optional<YamlMapping> freeMapping(String key) {
    List<String> known = new ArrayList<>(List.of("NAME"));
    if (values.get(key) instanceof MappingNode block) {
      block.getValue().stream()
          .map(NodeTuple::getKeyNode)
          .filter(ScalarNode.class::isInstance)
          .forEach(name -> known.add(((ScalarNode) name).getValue()));
    }
    return mapping(key, known);
  }

  /** A single value counts as a list of one. */
  public <T> List<T> list(String key, Function<String, T> parser) {
    return values.get(key) instanceof SequenceNode
        ? items(key, "expected one value or more").stream()
            .flatMap(item -> file.scalar(item, key, parser).stream())
            .toList()
        : optional(key, parser).stream().toList();
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  public <T> Optional<T> optional(String key, Function<String, T> parser) {
    return Optional.ofNullable(values.get(key)).flatMap(value -> file.scalar(value, key, parser));
  }

  public <T> Optional<T> required(String key, Function<String, T> parser) {
    if (!has(key)) {
      fault(key, "expected a value for " + key);
    }
    return optional(key, parser);
  }

  public Optional<YamlMapping> mapping(String key, List<String> known) {
    return Optional.ofNullable(values.get(key)).flatMap(value -> of(file, value, known));
  }

  /** Anything but a list of one item or more is a fault. */
  public List<Node> items(String key, String expected) {
    if (values.get(key) instanceof SequenceNode list && !list.getValue().isEmpty()) {
      return list.getValue();
    }
    fault(key, expected);
    return List.of();
  }

  /** A list's items, or a single value as one item. Empty if the key is absent. */
  public List<Node> oneOrMore(String key) {
    Node value = values.get(key);
    return value instanceof SequenceNode
        ? items(key, "expected at least one value")
        : Stream.ofNullable(value).toList();
  }

  /** At the key's value, or at the start of the block if it has none. */
  public void fault(String key, String expected) {
    file.fault(values.getOrDefault(key, node), key, expected);
  }
}
