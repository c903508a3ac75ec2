package org.indexops.reports.export;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.output.CsvOut;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.subset.Slices;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.holding.SnapshotStore;

/** The rows of {@code constituents.csv} for one family. */
record ConstituentRows(FamilyView context) {

  /** A slice's weights are its definition's, rescaled. */
  private List<SnapshotStore.Constituent> withSlices(
      List<SnapshotStore.Constituent> stored, LocalDate day) {
    List<SnapshotStore.Constituent> lines = new ArrayList<>(stored);
    for (IndexDefinition split :
        context.facts().family().indexes().stream().filter(Slices::areDefinedBy).toList()) {
      Map<Holding, Double> weights = new LinkedHashMap<>();
      stored.stream()
          .filter(line -> line.index().equals(split.id()))
          .forEach(line -> weights.put(line.holding(), line.weight()));
      Slices.of(split, weights.keySet(), context.facts(), day, null)
          .byId()
          .forEach(
              (slice, members) -> {
                double total =
                    members.stream()
                        .mapToDouble(member -> requireNonNull(weights.get(member)))
                        .sum();
                members.forEach(
                    member ->
                        lines.add(
                            new SnapshotStore.Constituent(
                                slice,
                                member,
                                total == 0 ? 0 : requireNonNull(weights.get(member)) / total)));
              });
    }
    return lines;
  }

  void write(CsvOut csv) {
    SnapshotStore snapshots = context.stores().snapshots();
    NavigableMap<LocalDate, Long> closing = snapshots.closing(context.id());
    if (closing.isEmpty()) {
      return;
    }
    Set<LocalDate> everyIndex = new HashSet<>(List.of(closing.lastKey()));
    Map<IndexId, Set<LocalDate>> reviewed = new HashMap<>();
    context.done().values().stream()
        .filter(step -> step.name() == StepName.IMPLEMENT && step.kind() != CycleKind.GICS)
        .forEach(
            step ->
                reviewed
                    .computeIfAbsent(
                        Objects.requireNonNullElse(step.index(), context.id()),
                        any -> new HashSet<>())
                    .add(step.date()));
    Map<LocalDate, Set<IndexId>> changed = new HashMap<>();
    for (IndexDefinition index : context.facts().family().indexes()) {
      Stream.of(
              Stream.of(index.baseDate()),
              context.stores().changes().membershipDays(index.id()).stream(),
              context.reviews().leadsOf(index.id()).stream()
                  .flatMap(lead -> reviewed.getOrDefault(lead, Set.of()).stream()),
              context.facts().data().weights().dates(index.id()).stream()
                  .map(DayCalendar.BUSINESS_DAYS::nextOrSame))
          .flatMap(days -> days)
          .forEach(day -> changed.computeIfAbsent(day, key -> new HashSet<>()).add(index.id()));
    }
    closing.forEach(
        (day, snapshot) -> {
          if (everyIndex.contains(day) || changed.containsKey(day)) {
            List<SnapshotStore.Constituent> stored = snapshots.constituents(snapshot);
            Set<IndexId> listed =
                everyIndex.contains(day)
                    ? stored.stream()
                        .map(SnapshotStore.Constituent::index)
                        .collect(Collectors.toSet())
                    : changed.getOrDefault(day, Set.of());
            for (SnapshotStore.Constituent line :
                withSlices(
                    stored.stream().filter(held -> listed.contains(held.index())).toList(), day)) {
              ResultFiles.constituent(csv, day, line);
            }
          }
        });
  }
}
