package org.indexops.intake.yaml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.indexops.calculation.rulebook.Field;
import org.indexops.calculation.rulebook.StandardField;

/** Reads the names of one index's fields, and notes where each first appears. */
final class FieldNames {
  /** What a key does with its field. A column of attributes suits either until it is loaded. */
  enum Use {
    ANY,
    NUMBER,
    GROUP;

    List<String> standardFields() {
      return Stream.of(StandardField.values())
          .filter(this::suits)
          .map(StandardField::code)
          .toList();
    }

    private boolean suits(StandardField field) {
      return this == ANY || (this == NUMBER) == (field.kind() == StandardField.Kind.NUMBER);
    }
  }

  private final Map<Field, DefinitionLines.Mention> mentions = new HashMap<>();

  Map<Field, DefinitionLines.Mention> mentions() {
    return mentions;
  }

  /** The parser of a field that is a key's value. */
  Function<String, Field> at(YamlMapping block, String key, Use use) {
    return text -> field(text, use, new DefinitionLines.Mention(key, block.line(key)));
  }

  /** A block such as {@code {sector: 8}}, in order of name. */
  <T> List<T> groups(YamlMapping owner, String key, Function<Field, Function<String, T>> limit) {
    Map<String, T> limits = new TreeMap<>();
    YamlMapping block = owner.freeMapping(key).orElse(null);
    if (block == null) {
      return List.of();
    }
    block.refuseBlanks(block.written());
    for (String name : block.keys()) {
      block.optional(
          name,
          text -> {
            Field field =
                field(name, Use.GROUP, new DefinitionLines.Mention(key, block.line(name)));
            T value = limit.apply(field).apply(text);
            if (limits.put(field.code(), value) != null) {
              throw new IllegalArgumentException("expected one limit for " + field.code());
            }
            return value;
          });
    }
    return List.copyOf(limits.values());
  }

  private Field field(String name, Use use, DefinitionLines.Mention mention) {
    Field field = Field.named(name);
    if (field.code().isEmpty()) {
      throw new IllegalArgumentException("expected the name of a field, such as float_cap");
    }
    if (field instanceof StandardField standard && !use.suits(standard)) {
      throw new IllegalArgumentException(
          "expected a field that %s: %s, or a column of attributes"
              .formatted(
                  use == Use.NUMBER ? "is a number" : "forms groups",
                  String.join(", ", use.standardFields())));
    }
    mentions.putIfAbsent(field, mention);
    return field;
  }
}
