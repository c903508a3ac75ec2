package org.indexops.activities.export;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Stream;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.holding.ChangeStore;
import org.indexops.db.holding.SnapshotStore;

/** The rows of {@code constituents.csv} for one family. */
record ConstituentRows(FamilyBooks books) {
  static final List<String> HEADER =
      List.of("date", "index_id", "security_id", "shares", "fif", "weight", "capping_factor");

  void write(CsvOut csv) {
    SnapshotStore snapshots = new SnapshotStore(books.sql());
    NavigableMap<LocalDate, Long> closing = snapshots.closing(books.id());
    if (closing.isEmpty()) {
      return;
    }
    Set<LocalDate> everyIndex = new HashSet<>(List.of(closing.lastKey()));
    books.done().values().stream()
        .filter(step -> step.name() == StepName.IMPLEMENT && step.kind() != CycleKind.GICS)
        .forEach(step -> everyIndex.add(step.date()));
    Map<LocalDate, Set<IndexId>> changed = new HashMap<>();
    for (IndexDefinition index : books.facts().family().indexes()) {
      Stream.concat(
              Stream.of(index.baseDate()),
              new ChangeStore(books.sql()).membershipDays(index.id()).stream())
          .forEach(day -> changed.computeIfAbsent(day, key -> new HashSet<>()).add(index.id()));
    }
    closing.forEach(
        (day, snapshot) -> {
          if (everyIndex.contains(day) || changed.containsKey(day)) {
            for (SnapshotStore.Constituent line : snapshots.constituents(snapshot)) {
              if (everyIndex.contains(day)
                  || changed.getOrDefault(day, Set.of()).contains(line.index())) {
                Holding holding = line.holding();
                csv.row(
                    day,
                    line.index(),
                    holding.security(),
                    holding.terms().shares(),
                    holding.terms().fif().value(),
                    line.weight(),
                    holding.cappingFactor());
              }
            }
          }
        });
  }
}
