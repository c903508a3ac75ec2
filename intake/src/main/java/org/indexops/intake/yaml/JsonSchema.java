package org.indexops.intake.yaml;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calendars.cycle.Coded;

/** The pieces of a JSON Schema, draft 7, which is the draft that editors know best. */
final class JsonSchema {
  private JsonSchema() {}

  /** What the schema says of one key. */
  record Key(String name, String description, ObjectNode value) {}

  static Key key(String name, String description, ObjectNode value) {
    return new Key(name, description, value);
  }

  static ObjectNode node() {
    return JsonNodeFactory.instance.objectNode();
  }

  static ObjectNode type(String... types) {
    return types.length == 1
        ? node().put("type", types[0])
        : node().set("type", array(List.of(types)));
  }

  static ObjectNode pattern(String pattern) {
    return type("string").put("pattern", "^(" + pattern + ")$");
  }

  static ObjectNode whole(int least, int most) {
    return type("integer").put("minimum", least).put("maximum", most);
  }

  /** A word of digits, such as an edition, is a number to an editor unless it is in quotes. */
  static ObjectNode words(List<String> words) {
    ArrayNode all = array(words);
    words.stream()
        .filter(word -> word.matches("[0-9]+"))
        .forEach(word -> all.add(Integer.parseInt(word)));
    return node().set("enum", all);
  }

  static ObjectNode codes(Coded... constants) {
    return words(Stream.of(constants).map(Coded::code).toList());
  }

  static ObjectNode anyOf(ObjectNode... choices) {
    ObjectNode schema = node();
    schema.putArray("anyOf").addAll(List.of(choices));
    return schema;
  }

  static ObjectNode listOf(ObjectNode item) {
    return type("array").put("minItems", 1).set("items", item);
  }

  static ObjectNode oneOrMore(ObjectNode item) {
    return anyOf(item, listOf(item));
  }

  static ObjectNode requiring(List<String> keys) {
    return node().set("required", array(keys));
  }

  /**
   * A block with exactly the keys that its reader takes.
   *
   * @throws IllegalStateException if the keys described are not the reader's
   */
  static ObjectNode block(List<String> readersKeys, List<String> required, List<Key> keys) {
    Set<String> described =
        keys.stream().map(Key::name).collect(Collectors.toCollection(TreeSet::new));
    if (!described.equals(Set.copyOf(readersKeys))) {
      throw new IllegalStateException(
          "The schema describes %s, but the reader takes %s"
              .formatted(described, new TreeSet<>(readersKeys)));
    }
    ObjectNode block = type("object").put("additionalProperties", false);
    if (!required.isEmpty()) {
      block.setAll(requiring(required));
    }
    ObjectNode properties = block.putObject("properties");
    keys.forEach(
        key ->
            properties
                .putObject(key.name())
                .put("description", key.description())
                .setAll(key.value()));
    return block;
  }

  private static ArrayNode array(List<String> words) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode();
    words.forEach(array::add);
    return array;
  }
}
