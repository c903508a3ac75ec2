package org.indexops.intake.check;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.market.SuppliedWeight;
import org.indexops.db.input.PriceStore;
import org.indexops.db.input.SecurityDay;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;
import org.indexops.intake.cell.WeightTotal;

/** The weights of each date belong to a supplied index, add up, and can be valued on that day. */
public record WeightsCheck(InputSnapshot store, PriceStore prices, Findings findings) {
  public void run() {
    Map<IndexId, List<Sourced<SuppliedWeight>>> byIndex =
        store.rows().rows(StoredTables.WEIGHTS).stream()
            .collect(
                Collectors.groupingBy(row -> row.row().index(), TreeMap::new, Collectors.toList()));
    SuppliedRows supplied = new SuppliedRows(store, prices, findings);
    Set<IndexId> listed =
        store.data().memberships().stream().map(Membership::index).collect(Collectors.toSet());
    byIndex.forEach(
        (id, rows) ->
            supplied
                .index(latest(rows), id)
                .ifPresent(
                    index -> {
                      if (listed.contains(id)) {
                        findings.fault(
                            latest(rows),
                            "index_id",
                            id,
                            "expected its members in weights or in memberships, and not in both");
                      }
                      checkDates(index, rows, supplied);
                    }));
    supplied.checkEntries();
  }

  private void checkDates(
      IndexDefinition index, List<Sourced<SuppliedWeight>> rows, SuppliedRows supplied) {
    NavigableMap<LocalDate, List<Sourced<SuppliedWeight>>> byDate =
        rows.stream()
            .collect(
                Collectors.groupingBy(row -> row.row().date(), TreeMap::new, Collectors.toList()));
    // A date whose every weight is 0 has been taken back.
    byDate.values().removeIf(whole -> whole.stream().allMatch(row -> row.row().weight() == 0));
    if (!byDate.containsKey(index.baseDate())) {
      findings.fault(
          latest(rows),
          "index_id",
          index.id(),
          "expected weights dated %s, its base date".formatted(index.baseDate()));
    }
    byDate.forEach(
        (date, whole) -> {
          WeightTotal.objection(whole.stream().map(row -> row.row().weight()).toList())
              .ifPresent(
                  objection ->
                      findings.fault(
                          latest(whole),
                          "date",
                          date,
                          "the rows of one date are the whole of %s: %s"
                              .formatted(index.id(), objection)));
          for (Sourced<SuppliedWeight> row : whole) {
            if (row.row().weight() > 0
                && supplied.isKnown(row, row.row().security())
                && !date.isBefore(index.baseDate())) {
              supplied.enters(row, index.id(), new SecurityDay(row.row().security(), date));
            }
          }
        });
  }

  /** The first line of the last load among them, which is where a person will look. */
  private static Sourced<SuppliedWeight> latest(List<Sourced<SuppliedWeight>> rows) {
    return Collections.max(
        rows,
        Comparator.comparingLong((Sourced<SuppliedWeight> row) -> row.batch())
            .thenComparingInt(row -> -row.line()));
  }
}
