package org.indexops.reports.audit;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.output.CsvOut;
import org.indexops.activities.output.OutputFolder;
import org.indexops.calculation.correction.LevelTable;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.levels.Variant;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.holding.SnapshotStore;
import org.indexops.db.levels.LevelStore;
import org.indexops.reports.export.ResultFiles;

/** The part of an archive that says what was decided and published. */
record ResultRecords(FamilyView context, AuditArchive scope, OutputFolder out) {
  void write() {
    out.table(
        "levels.csv",
        List.of("date", "index_id", "currency", "variant", "level", "divisor", "first_published"),
        this::levels);
    out.table("constituents.csv", ResultFiles.CONSTITUENTS, this::constituents);
    out.table("changes.csv", ResultFiles.CHANGES, this::changes);
    out.table(
        "decisions.csv",
        ResultFiles.DECISIONS,
        csv -> {
          context.facts().family().indexes().stream()
              .filter(index -> scope.covers(index.baseDate()))
              .forEach(index -> ResultFiles.firstDecisions(csv, context.stores(), index));
          ReviewReplication.underWay(context, scope.from(), scope.to())
              .forEach(review -> ResultFiles.decisions(csv, context.stores(), review));
        });
    out.table(
        "warnings.csv",
        List.of("date", "kind", "subject", "message"),
        csv ->
            context.stores().warnings().of(context.id()).stream()
                .filter(warning -> scope.covers(warning.date()) || warning.kind().standing())
                .forEach(
                    warning ->
                        csv.row(
                            warning.date(), warning.kind(), warning.subject(), warning.text())));
  }

  private void levels(CsvOut csv) {
    LevelStore store = context.stores().levels();
    Set<LocalDate> withheld = store.withheld(context.id());
    LocalDate last = context.lastClosed();
    Stream.iterate(
            Collections.max(List.of(scope.from(), context.facts().family().root().baseDate())),
            day -> scope.covers(day) && !day.isAfter(last),
            DayCalendar.BUSINESS_DAYS::next)
        .filter(day -> !withheld.contains(day))
        .forEach(
            day -> {
              LevelTable first = LevelTable.of(store.firstPublished(context.id(), day));
              store.on(context.id(), day).stream()
                  .sorted(
                      Comparator.comparing(Level::index)
                          .thenComparing(level -> level.currency().toString()))
                  .forEach(
                      level -> {
                        for (Variant variant : level.variants()) {
                          csv.row(
                              day,
                              level.index(),
                              level.currency(),
                              variant,
                              level.of(variant),
                              level.divisor(variant),
                              first.counterpart(level).map(was -> was.of(variant)).orElse(null));
                        }
                      });
            });
  }

  /** With the last holdings from before the first day, which its close started from. */
  private void constituents(CsvOut csv) {
    SnapshotStore snapshots = context.stores().snapshots();
    NavigableMap<LocalDate, Long> closing = snapshots.closing(context.id());
    closing
        .subMap(
            Objects.requireNonNullElse(closing.lowerKey(scope.from()), scope.from()),
            true,
            scope.to(),
            true)
        .forEach(
            (day, snapshot) ->
                snapshots
                    .constituents(snapshot)
                    .forEach(line -> ResultFiles.constituent(csv, day, line)));
  }

  private void changes(CsvOut csv) {
    Set<IndexId> indexes =
        context.facts().family().indexes().stream()
            .map(IndexDefinition::id)
            .collect(Collectors.toSet());
    context
        .stores()
        .changes()
        .forEach(
            change -> {
              if (indexes.contains(change.index()) && scope.covers(change.effective())) {
                ResultFiles.change(csv, change);
              }
            });
  }
}
