package org.indexops.intake.yaml;

import java.util.Map;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.rulebook.Field;
import org.indexops.intake.Fault;

/** Where things are in {@code indexes.yaml}, for the checks that need the other inputs too. */
public final class DefinitionLines {
  private final Map<IndexId, YamlMapping> entries;
  private final Map<IndexId, Map<Field, Mention>> fields;

  /** The first key under which an index names a field. */
  record Mention(String key, int line) {}

  DefinitionLines(Map<IndexId, YamlMapping> entries, Map<IndexId, Map<Field, Mention>> fields) {
    this.entries = entries;
    this.fields = fields;
  }

  /** For a load without the file, whose faults can name no line. */
  public static DefinitionLines none() {
    return new DefinitionLines(Map.of(), Map.of());
  }

  /** That of the index's entry, if it lacks the key. */
  public int line(IndexId index, String key) {
    YamlMapping entry = entries.get(index);
    return entry == null ? 0 : entry.line(key);
  }

  public Fault fault(IndexId index, String key, String expected) {
    return new Fault(IndexesFile.NAME, line(index, key), key, null, expected);
  }

  public Fault fault(IndexId index, Field field, String expected) {
    Mention at = fields.getOrDefault(index, Map.of()).getOrDefault(field, new Mention("field", 0));
    return new Fault(IndexesFile.NAME, at.line(), at.key(), field.code(), expected);
  }
}
