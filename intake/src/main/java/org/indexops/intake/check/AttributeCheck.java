package org.indexops.intake.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.AttributeValue;
import org.indexops.calculation.rulebook.Comparison;
import org.indexops.calculation.rulebook.Field;
import org.indexops.calculation.rulebook.Rulebook;
import org.indexops.calculation.rulebook.Screen;
import org.indexops.calculation.rulebook.StandardField;
import org.indexops.calculation.rulebook.Weighting;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;
import org.indexops.intake.Fault;
import org.indexops.intake.yaml.DefinitionLines;
import org.indexops.intake.yaml.YamlMapping;

/** Every field that a rule names is a standard one or has values, of the kind that it needs. */
public record AttributeCheck(InputSnapshot store, DefinitionLines lines, Findings findings) {
  public void run(Inputs changes) {
    Set<String> columns = store.data().attributes().columns();
    Map<String, IndexId> asNumbers = new HashMap<>();
    for (IndexDefinition index : store.data().indexes()) {
      Rulebook rules = index.options().rulebook();
      if (rules != null) {
        for (Field field : rules.fields()) {
          boolean loaded = columns.contains(field.code());
          if (field instanceof Field.Attribute && !loaded) {
            findings.faults().add(lines.fault(index.id(), field, unknown(field, columns)));
          } else if (field instanceof StandardField && loaded) {
            shadowed(field, index.id());
          }
        }
        numbers(rules)
            .filter(Field.Attribute.class::isInstance)
            .forEach(field -> asNumbers.putIfAbsent(field.code(), index.id()));
      }
    }
    List<Sourced<AttributeValue>> loaded = changes.rows(StoredTables.ATTRIBUTES);
    requireNumbers(
        changes.indexes().isEmpty() ? loaded : store.rows().rows(StoredTables.ATTRIBUTES),
        asNumbers);
    warnOfUnknownSecurities(loaded);
  }

  private static String unknown(Field field, Set<String> columns) {
    List<String> known =
        Stream.of(
                Stream.of(StandardField.values()).map(StandardField::code),
                columns.stream(),
                Stream.of("equal").filter(word -> field.code().startsWith("eq")))
            .flatMap(Function.identity())
            .toList();
    return "unknown field; expected a standard field, or a column of attributes in which some row has a value (%s); did you mean %s?"
        .formatted(
            columns.isEmpty() ? "none is loaded" : String.join(", ", columns),
            YamlMapping.nearest(field.code(), known));
  }

  private void shadowed(Field field, IndexId index) {
    findings
        .faults()
        .warn(
            Fault.inFile(
                "attributes",
                "its column %s has the name of a standard field, so %s does not read it; rename the column to use your own values"
                    .formatted(field.code(), index)));
  }

  private static Stream<Field> numbers(Rulebook rules) {
    return Stream.of(
            rules.screens().stream()
                .filter(screen -> Comparison.of(screen.condition()).isBound())
                .map(Screen::field),
            Stream.ofNullable(rules.select()).map(select -> select.rankBy()),
            rules.weight().by() instanceof Weighting.ByField by
                ? Stream.of(by.field())
                : Stream.<Field>empty(),
            Stream.ofNullable(rules.weight().tilt()))
        .flatMap(Function.identity());
  }

  private void requireNumbers(List<Sourced<AttributeValue>> rows, Map<String, IndexId> readers) {
    for (Sourced<AttributeValue> row : rows) {
      AttributeValue value = row.row();
      IndexId reader = readers.get(value.column());
      if (reader != null && value.hasValue() && !AttributeValue.isNumber(value.text())) {
        findings.fault(
            row,
            value.column(),
            value.text(),
            "expected a number, since %s compares, ranks or weights by this column; write N/A where there is none"
                .formatted(reader));
      }
    }
  }

  /** Once for each file, since a vendor may cover thousands of other securities. */
  private void warnOfUnknownSecurities(List<Sourced<AttributeValue>> rows) {
    rows.stream()
        .filter(row -> !store.data().securities().ids().contains(row.row().security()))
        .collect(Collectors.groupingBy(Sourced::file, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(
            unknown ->
                findings.warn(
                    unknown.get(0),
                    "security_id",
                    unknown.get(0).row().security(),
                    "securities has no such id, so no rule reads its values (ids like this in the file: %s)"
                        .formatted(
                            unknown.stream().map(row -> row.row().security()).distinct().count())));
  }
}
