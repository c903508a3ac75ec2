package org.indexops.reports.export;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.indexops.activities.family.Families;
import org.indexops.activities.family.FamilyStores;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.output.CsvOut;
import org.indexops.activities.output.LevelRows;
import org.indexops.activities.output.OutputFolder;
import org.indexops.calculation.holding.Warning;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.alert.AlertStore;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.holding.ChangeStore;
import org.indexops.db.levels.LevelStore;
import org.indexops.db.notice.NoticeStore;
import org.jooq.DSLContext;

/** Writes the output folder of docs/outputs.md from the store. */
public record Export(DSLContext sql, Families families, OutputFolder out) {
  /** How much was written. */
  public record Totals(long levels, long changes, long notices, List<Warning> warnings) {}

  /** {@code until} bounds only the steps that are listed as due. */
  public Totals write(LocalDate until) {
    List<FamilyView> all = families.views(sql);
    List<FamilyStores> stores = all.stream().map(FamilyView::stores).toList();
    long levels = levels();
    out.table(
        "constituents.csv",
        ResultFiles.CONSTITUENTS,
        csv -> all.forEach(context -> new ConstituentRows(context).write(csv)));
    long changes = changes();
    out.table(
        "steps.csv",
        StepRows.HEADER,
        csv ->
            all.forEach(
                context ->
                    new StepRows(context, Collections.max(List.of(until, context.lastClosed())))
                        .write(csv)));
    out.table(
        "decisions.csv",
        ResultFiles.DECISIONS,
        csv -> all.forEach(context -> decisions(context, csv)));
    List<Warning> warnings = new ArrayList<>();
    out.table(
        "warnings.csv",
        List.of("date", "family_id", "kind", "subject", "message"),
        csv ->
            all.forEach(
                context -> {
                  for (Warning warning : context.stores().warnings().of(context.id())) {
                    warnings.add(warning);
                    csv.row(
                        warning.date(),
                        context.id(),
                        warning.kind(),
                        warning.subject(),
                        warning.text());
                  }
                }));
    new PrivateExport(stores, out).write();
    out.table(
        "alerts.csv",
        List.of("raised_at", "family_id", "kind", "subject", "message"),
        csv ->
            new AlertStore(sql)
                .forEach(
                    alert ->
                        csv.row(
                            alert.raisedAt(),
                            alert.family(),
                            alert.kind(),
                            alert.subject(),
                            alert.message())));
    new EventExport(sql, out).write();
    new CorrectionExport(sql, all, out).write();
    long notices = notices();
    out.write("audit.jsonl", new AuditTrail(sql)::export);
    return new Totals(levels, changes, notices, warnings);
  }

  private long levels() {
    AtomicLong count = new AtomicLong();
    out.table(
        "levels.csv",
        LevelRows.HEADER,
        csv ->
            new LevelStore(sql)
                .forEach(
                    level -> {
                      LevelRows.write(csv, level);
                      count.addAndGet(level.variants().size());
                    }));
    return count.get();
  }

  private long changes() {
    AtomicLong count = new AtomicLong();
    out.table(
        "changes.csv",
        ResultFiles.CHANGES,
        csv ->
            new ChangeStore(sql)
                .forEach(
                    change -> {
                      ResultFiles.change(csv, change);
                      count.incrementAndGet();
                    }));
    return count.get();
  }

  private void decisions(FamilyView context, CsvOut csv) {
    for (ReviewDates review : context.stores().proposals().reviews(context.id())) {
      // What is not yet announced can move markets, so it stays in the store.
      if (context.doneOn(review.period(), StepName.ANNOUNCE).isPresent()) {
        ResultFiles.decisions(csv, context.stores(), review.period());
      }
    }
  }

  private long notices() {
    AtomicLong count = new AtomicLong();
    out.createFolder("notices");
    new NoticeStore(sql)
        .forEach(
            notice -> {
              ResultFiles.notice(out, notice);
              count.incrementAndGet();
            });
    return count.get();
  }
}
