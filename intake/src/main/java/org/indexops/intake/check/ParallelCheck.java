package org.indexops.intake.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.reconcile.OtherConstituent;
import org.indexops.calculation.reconcile.OtherLevel;
import org.indexops.calculation.subset.Slices;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;
import org.indexops.intake.Fault;

/**
 * Another calculator's figures must name one of our indexes, or nothing would ever be held against
 * them.
 */
public record ParallelCheck(InputSnapshot after, Findings findings) {
  public void run(Inputs changes) {
    check(changes.rows(StoredTables.PARALLEL_LEVELS), OtherLevel::index);
    check(changes.rows(StoredTables.PARALLEL_CONSTITUENTS), OtherConstituent::index);
  }

  private <T> void check(List<Sourced<T>> rows, Function<T, IndexId> indexOf) {
    Set<IndexId> seen = new HashSet<>();
    for (Sourced<T> row : rows) {
      IndexId index = indexOf.apply(row.row());
      if (seen.add(index)
          && Sourced.rows(after.rows().indexes()).stream()
              .noneMatch(
                  ours ->
                      ours.id().equals(index)
                          || (Slices.areDefinedBy(ours) && Slices.isSliceOf(ours, index)))) {
        findings
            .faults()
            .add(
                new Fault(
                    row.file(),
                    row.line(),
                    "index_id",
                    index.value(),
                    "expected the id of one of our indexes; \"values\" in feeds.yaml maps other names"));
      }
    }
  }
}
