package org.indexops.intake.check;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.input.EventRow;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.PriceRow;
import org.indexops.db.input.Sourced;
import org.indexops.intake.Fault;
import org.indexops.intake.InputWarning;
import org.indexops.intake.table.InputTable;
import org.indexops.intake.table.InputTables;

/** Warnings about rows that are allowed but often a mistake. */
public record DataWarnings(InputSnapshot store, Findings findings) {
  private record Effect(SecurityId security, LocalDate date, EventTerms terms) {}

  /** Takes the first row of each security in the load's prices. */
  public void run(Collection<Sourced<PriceRow>> firstPrices) {
    Set<SecurityId> seen = new HashSet<>(store.data().securities().ids());

    Map<Effect, Sourced<EventRow>> effects = new HashMap<>();
    for (Sourced<EventRow> row : store.rows().events()) {
      boolean fresh = row.batch() == store.batch();
      if (fresh && seen.add(row.row().security())) {
        unknown(row, "security_id", row.row().security(), "event " + row.row().id());
      }
      SecurityId other = row.row().other();
      if (fresh && other != null && seen.add(other)) {
        unknown(row, "other_security_id", other, "event " + row.row().id());
      }
      Sourced<EventRow> twin =
          row.row()
              .confirmed()
              .map(
                  event ->
                      effects.putIfAbsent(
                          new Effect(event.security(), event.date(), event.terms()), row))
              .orElse(null);
      if (twin != null && (fresh || twin.batch() == store.batch())) {
        findings.warn(
            row,
            "event_id",
            row.row().id(),
            "has the same security, date and terms as %s; both will apply"
                .formatted(findings.place(twin)));
      }
    }
    firstPrices.stream()
        .filter(row -> seen.add(row.row().security()))
        .forEach(row -> unknown(row, "security_id", row.row().security(), "prices"));
  }

  private void unknown(Sourced<?> row, String column, SecurityId id, String usedIn) {
    findings.warn(
        InputWarning.Kind.UNKNOWN_SECURITY,
        id,
        usedIn,
        findings.finding(row, column, id, "securities has no such id, so no index can hold it"));
  }

  /** Taking a row out of a file does not take it out of the store, which may surprise. */
  public void aboutRowsLeftOut(Inputs loaded, Set<String> filesRead) {
    Inputs absent = store.rows().without(loaded);
    Stream.<Sourced<?>>concat(
            absent.indexes().stream(),
            InputTables.all().stream()
                .filter(InputTable::warnsOfRowsLeftOut)
                .flatMap(table -> table.rowsIn(absent).stream()))
        .filter(row -> filesRead.contains(row.file()))
        .collect(Collectors.groupingBy(Sourced::file, TreeMap::new, Collectors.counting()))
        .forEach(
            (file, count) ->
                findings
                    .faults()
                    .warn(
                        Fault.inFile(
                            file,
                            "no longer has %s of the entries loaded from it earlier; they stay in force"
                                .formatted(count))));
  }
}
