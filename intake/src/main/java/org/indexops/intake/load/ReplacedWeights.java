package org.indexops.intake.load;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.SuppliedWeight;
import org.indexops.calculation.market.SuppliedWeights;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;
import org.indexops.intake.cell.WeightTotal;

/**
 * The rows of one date are a whole index. So rows that add up to 100% by themselves replace that
 * date's earlier rows, and a security that they leave out gets a weight of 0.
 */
final class ReplacedWeights {
  private record Composition(IndexId index, LocalDate date) {
    static Composition of(Sourced<SuppliedWeight> row) {
      return new Composition(row.row().index(), row.row().date());
    }
  }

  private ReplacedWeights() {}

  /**
   * Adds the rows of weight 0 to a load's changes.
   *
   * @param kept false for a row that is passed over, whose date then replaces nothing
   */
  static Inputs addTo(
      Inputs changes, Inputs loaded, SuppliedWeights inForce, Predicate<Sourced<?>> kept) {
    List<Sourced<SuppliedWeight>> rows = new ArrayList<>(changes.rows(StoredTables.WEIGHTS));
    loaded.rows(StoredTables.WEIGHTS).stream()
        .collect(Collectors.groupingBy(Composition::of, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (key, whole) -> {
              if (whole.stream().allMatch(kept)
                  && WeightTotal.objection(whole.stream().map(row -> row.row().weight()).toList())
                      .isEmpty()) {
                Set<SecurityId> leftOut =
                    new TreeSet<>(inForce.on(key.index(), key.date()).keySet());
                whole.forEach(row -> leftOut.remove(row.row().security()));
                Sourced<SuppliedWeight> first = whole.get(0);
                leftOut.forEach(
                    security ->
                        rows.add(
                            new Sourced<>(
                                first.batch(),
                                first.file(),
                                first.line(),
                                new SuppliedWeight(key.index(), key.date(), security, 0))));
              }
            });
    return changes.with(StoredTables.WEIGHTS, rows);
  }
}
