package org.indexops.intake.check;

import java.util.List;
import java.util.Objects;
import java.util.Set;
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
import org.indexops.calculation.security.SecurityRow;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;
import org.indexops.intake.yaml.DefinitionLines;
import org.indexops.intake.yaml.YamlMapping;

/** A misspelt value in a screen's list matches nothing, so an exclusion would silently lapse. */
public record ScreenValueCheck(InputSnapshot store, DefinitionLines lines, Findings findings) {
  /** Looks at the definitions that the batch brings. */
  public void run() {
    for (Sourced<IndexDefinition> index : store.rows().indexes()) {
      Rulebook rules = index.row().options().rulebook();
      if (rules != null && index.batch() == store.batch()) {
        rules.screens().stream()
            .filter(screen -> !Comparison.of(screen.condition()).isBound())
            .forEach(screen -> check(index.row().id(), screen));
      }
    }
  }

  private void check(IndexId index, Screen screen) {
    Field field = screen.field();
    List<String> loaded = loaded(field).distinct().toList();
    Set<String> known = loaded.stream().map(field::key).collect(Collectors.toSet());
    List<String> unknown =
        Stream.of(screen.condition(), screen.forMembers())
            .flatMap(condition -> Comparison.operands(condition).stream())
            .distinct()
            .filter(value -> !known.contains(field.key(value)))
            .toList();
    if (!loaded.isEmpty() && !unknown.isEmpty()) {
      findings
          .faults()
          .warn(
              lines.fault(
                  index,
                  field,
                  "no security has the value %s, which a screen of %s lists; the nearest to %s is %s"
                      .formatted(
                          String.join(" or ", unknown),
                          index,
                          unknown.get(0),
                          YamlMapping.nearest(unknown.get(0), loaded))));
    }
  }

  /** None for a field whose values the reader of definitions knows. */
  private Stream<String> loaded(Field field) {
    if (!(field instanceof StandardField standard)) {
      return store.rows().rows(StoredTables.ATTRIBUTES).stream()
          .map(Sourced::row)
          .filter(value -> value.hasValue() && value.column().equals(field.code()))
          .map(AttributeValue::text);
    }
    Stream<SecurityRow> rows = store.rows().securities().stream().map(Sourced::row);
    return switch (standard) {
      case SECURITY_ID -> rows.map(row -> row.id().value());
      case COMPANY_ID ->
          rows.map(row -> Objects.requireNonNullElse(row.listing().companyId(), row.id().value()));
      case SECURITY_TYPE -> rows.flatMap(row -> Stream.ofNullable(row.listing().securityType()));
      default -> Stream.empty();
    };
  }
}
