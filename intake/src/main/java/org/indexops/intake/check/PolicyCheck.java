package org.indexops.intake.check;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.policy.ThresholdRow;
import org.indexops.calculation.subset.Slices;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;
import org.indexops.intake.Published;
import org.indexops.intake.table.InputTable;
import org.indexops.intake.table.InputTables;

/**
 * The dated tables must fit the indexes, and must not rewrite what a family has already decided.
 */
public record PolicyCheck(
    InputSnapshot before,
    InputSnapshot after,
    Map<IndexId, Published.Progress> progressByFamily,
    Findings findings) {
  public void run(Inputs changes) {
    Set<IndexId> roots = after.families().stream().map(Family::id).collect(Collectors.toSet());
    for (Sourced<ThresholdRow> row : after.rows().rows(StoredTables.THRESHOLDS)) {
      if (!roots.contains(row.row().index())) {
        findings.fault(
            row, "index_id", row.row().index(), "expected the root of a family in indexes.yaml");
      }
    }
    progressByFamily.forEach(
        (family, progress) -> {
          requireAfter(
              changes.rows(StoredTables.THRESHOLDS).stream()
                  .filter(row -> row.row().index().equals(family))
                  .toList(),
              ThresholdRow::date,
              progress.decidedUntil());
          if (!roots.contains(family)) {
            displaced(family);
          }
        });
    progressByFamily.values().stream()
        .map(Published.Progress::decidedUntil)
        .max(Comparator.naturalOrder())
        .ifPresent(
            decided -> InputTables.all().forEach(table -> requireAfter(table, changes, decided)));
    after.families().forEach(this::oneSetOfParameters);
    slicesHaveTheirOwnIds();
  }

  private <T> void requireAfter(InputTable<T> table, Inputs changes, LocalDate decided) {
    table.effectOnMembers().ifPresent(date -> requireAfter(table.rowsIn(changes), date, decided));
  }

  private <T> void requireAfter(
      List<Sourced<T>> rows, Function<T, LocalDate> date, LocalDate decided) {
    rows.stream()
        .filter(row -> !date.apply(row.row()).isAfter(decided))
        .forEach(
            row ->
                findings.fault(
                    row,
                    "date",
                    date.apply(row.row()),
                    "members are decided up to %s; expected a date after that".formatted(decided)));
  }

  /** A new GIMI segment that starts before a published root would take over its family. */
  private void displaced(IndexId root) {
    Set<IndexDefinition> known = new HashSet<>(before.data().indexes());
    after.families().stream()
        .filter(
            family ->
                family.indexes().stream().anyMatch(index -> index.id().equals(root))
                    && !known.contains(family.root()))
        .forEach(
            family ->
                fault(
                    family.root(),
                    "base_date",
                    family.root().baseDate(),
                    "%s is already published; expected a new segment to start after its last close"
                        .formatted(root)));
  }

  private void oneSetOfParameters(Family family) {
    family.indexes().stream()
        .filter(
            index ->
                !index.thresholds().stated().isEmpty()
                    && !index.thresholds().equals(family.thresholds()))
        .forEach(
            index ->
                fault(
                    index,
                    "id",
                    index.id(),
                    "expected its parameters on %s, which leads the segments of its universe; or give it a universe of its own"
                        .formatted(family.id())));
  }

  private void slicesHaveTheirOwnIds() {
    for (IndexDefinition split : after.data().indexes()) {
      if (Slices.areDefinedBy(split)) {
        after.data().indexes().stream()
            .filter(index -> Slices.isSliceOf(split, index.id()))
            .forEach(
                index ->
                    fault(
                        index,
                        "id",
                        index.id(),
                        "expected an id that does not start with %s/, as those of its split_by do"
                            .formatted(split.id())));
      }
    }
  }

  private void fault(IndexDefinition index, String key, Object value, String expected) {
    after.rows().indexes().stream()
        .filter(row -> row.row().equals(index))
        .forEach(row -> findings.fault(row, key, value, expected));
  }
}
