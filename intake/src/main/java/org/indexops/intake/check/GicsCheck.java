package org.indexops.intake.check;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Scope;
import org.indexops.calculation.index.SplitKey;
import org.indexops.calculation.rulebook.Field;
import org.indexops.calculation.rulebook.StandardField;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.db.input.Sourced;
import org.indexops.intake.yaml.DefinitionLines;

/**
 * The indexes that read GICS codes have them. A rules index treats a security without one as it
 * does any missing value, so it needs only that some security has one.
 */
public record GicsCheck(InputSnapshot store, DefinitionLines lines, Findings findings) {
  public void run() {
    SecurityMaster securities = store.data().securities();
    List<Sourced<SecurityRow>> uncoded =
        store.rows().securities().stream()
            .filter(
                row ->
                    row.row().gics() == null
                        && securities.statedGics(row.row().id(), row.row().date()).isEmpty())
            .toList();
    if (uncoded.isEmpty()) {
      return;
    }
    boolean noneAtAll = uncoded.size() == store.rows().securities().size();
    for (Family family : store.families()) {
      for (IndexDefinition index : family.indexes()) {
        if (needsEveryCode(index)) {
          if (noneAtAll) {
            findings.faults().add(lines.fault(index.id(), "id", noColumn(index)));
          } else {
            requireCodes(index, family.root(), uncoded);
          }
        } else if (noneAtAll) {
          gicsFields(index)
              .findFirst()
              .ifPresent(
                  field -> findings.faults().add(lines.fault(index.id(), field, noColumn(index))));
        }
      }
    }
  }

  /** Where the candidates depend on a selection, the calculation asks for each code in turn. */
  private void requireCodes(
      IndexDefinition index, IndexDefinition root, List<Sourced<SecurityRow>> uncoded) {
    Map<SecurityId, LocalDate> entries = new HashMap<>();
    if (root.id().equals(index.parent())) {
      store.data().memberships().stream()
          .filter(spell -> spell.index().equals(root.id()))
          .forEach(spell -> entries.merge(spell.security(), spell.added(), GicsCheck::earlier));
      store.data().weights().rows().stream()
          .filter(row -> row.index().equals(root.id()) && row.weight() > 0)
          .forEach(row -> entries.merge(row.security(), row.date(), GicsCheck::earlier));
    }
    for (Sourced<SecurityRow> row : uncoded) {
      SecurityId security = row.row().id();
      LocalDate needed = index.parent() == null ? row.row().date() : entries.get(security);
      if (needed != null
          && store
              .data()
              .securities()
              .statedGics(security, Collections.max(List.of(needed, index.baseDate())))
              .isEmpty()) {
        findings.fault(
            row,
            "gics",
            null,
            "expected a GICS code for %s, since %s selects by it".formatted(security, index.id()));
      }
    }
  }

  private static LocalDate earlier(LocalDate one, LocalDate other) {
    return one.isBefore(other) ? one : other;
  }

  private static boolean needsEveryCode(IndexDefinition index) {
    Scope scope = index.options().scope();
    return index.methodology().has(MethodologyId.Trait.SELECTS_BY_GICS)
        || !scope.gics().isEmpty()
        || scope.splits().stream().flatMap(List::stream).anyMatch(SplitKey::isGics);
  }

  private static Stream<Field> gicsFields(IndexDefinition index) {
    return Stream.ofNullable(index.options().rulebook())
        .flatMap(rules -> rules.fields().stream())
        .filter(
            field ->
                field instanceof StandardField standard
                    && standard.kind() == StandardField.Kind.GICS);
  }

  private static String noColumn(IndexDefinition index) {
    return "%s reads GICS codes, but no row of securities has one; expected the column gics there"
        .formatted(index.id());
  }
}
