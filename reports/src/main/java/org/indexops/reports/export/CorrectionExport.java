package org.indexops.reports.export;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.indexops.activities.family.FamilyStores;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.output.CsvOut;
import org.indexops.activities.output.OutputFolder;
import org.indexops.calculation.correction.LevelTable;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.levels.Variant;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.correction.Correction;
import org.indexops.db.correction.Measurement;
import org.indexops.db.correction.RestatementStore;
import org.indexops.db.holding.ChangeStore;
import org.indexops.db.holding.SnapshotStore;
import org.indexops.reports.summary.CorrectionSummary;
import org.jooq.DSLContext;

/** Writes every correction, and all that was published before a restatement replaced it. */
public record CorrectionExport(DSLContext sql, List<FamilyView> families, OutputFolder out) {
  public void write() {
    out.table(
        "corrections.csv",
        List.of(
            "family_id",
            "correction",
            "batch",
            "first_day",
            "loaded_by",
            "basis_points",
            "proposal",
            "grounds",
            "decision",
            "decided_by",
            "reason",
            "outcome"),
        csv ->
            families.forEach(
                context -> CorrectionSummary.of(context).forEach(sheet -> correction(sheet, csv))));
    out.table(
        "restated_levels.csv",
        List.of(
            "correction", "date", "index_id", "currency", "variant", "first_published", "restated"),
        csv -> forEachRestatement((family, restatement) -> levels(family, restatement, csv)));
    out.table(
        "superseded_constituents.csv",
        List.of(
            "correction",
            "date",
            "index_id",
            "security_id",
            "shares",
            "fif",
            "weight",
            "capping_factor"),
        csv -> forEachRestatement((family, restatement) -> constituents(family, restatement, csv)));
    out.table(
        "superseded_changes.csv",
        List.of(
            "index_id", "security_id", "change", "effective", "reason", "old_value", "new_value"),
        csv ->
            new ChangeStore(sql)
                .forEachSuperseded(
                    change ->
                        csv.row(
                            change.index(),
                            change.security(),
                            change.kind(),
                            change.effective(),
                            change.grounds().reason().text(),
                            change.before(),
                            change.after())));
  }

  private void forEachRestatement(BiConsumer<FamilyStores, RestatementStore.Restatement> action) {
    families.forEach(
        context ->
            context
                .stores()
                .restatements()
                .of(context.id())
                .forEach(restatement -> action.accept(context.stores(), restatement)));
  }

  private static void correction(CorrectionSummary sheet, CsvOut csv) {
    Optional<Measurement> measured = Optional.ofNullable(sheet.measured());
    Optional<Correction.Decided> decided = Optional.ofNullable(sheet.decided());
    csv.row(
        sheet.family(),
        sheet.number(),
        sheet.batch(),
        sheet.firstDay(),
        String.join("; ", sheet.loadedBy()),
        sheet.effects().stream().findFirst().map(CorrectionSummary.Line::basisPoints).orElse(null),
        measured.map(Measurement::proposal).orElse(null),
        measured.map(Measurement::grounds).orElse(null),
        decided.map(Correction.Decided::choice).orElse(null),
        decided.map(Correction.Decided::actor).orElse(null),
        decided.map(Correction.Decided::reason).orElse(null),
        sheet.settled() == null ? "open" : sheet.settled().outcome());
  }

  private void levels(FamilyStores stores, RestatementStore.Restatement restatement, CsvOut csv) {
    IndexId family = stores.id();
    Set<LocalDate> withheld = stores.levels().withheld(family);
    restatement
        .startDay()
        .datesUntil(restatement.lastDay().plusDays(1))
        .filter(day -> DayCalendar.BUSINESS_DAYS.isOpen(day) && !withheld.contains(day))
        .forEach(
            day -> {
              LevelTable first = LevelTable.of(stores.levels().firstPublished(family, day));
              for (Level level : stores.restatedLevels().by(restatement.id(), family, day)) {
                for (Variant variant : level.variants()) {
                  csv.row(
                      restatement.correction(),
                      day,
                      level.index(),
                      level.currency(),
                      variant,
                      first.counterpart(level).map(was -> was.of(variant)).orElse(null),
                      level.of(variant));
                }
              }
            });
  }

  private void constituents(
      FamilyStores stores, RestatementStore.Restatement restatement, CsvOut csv) {
    IndexId family = stores.id();
    SnapshotStore snapshots = stores.snapshots();
    snapshots
        .closing(family, restatement.lastSnapshot())
        .tailMap(restatement.startDay(), false)
        .forEach(
            (day, snapshot) -> {
              for (SnapshotStore.Constituent line : snapshots.constituents(snapshot)) {
                Holding held = line.holding();
                csv.row(
                    restatement.correction(),
                    day,
                    line.index(),
                    held.security(),
                    held.terms().shares(),
                    held.terms().fif().value(),
                    line.weight(),
                    held.cappingFactor());
              }
            });
  }
}
