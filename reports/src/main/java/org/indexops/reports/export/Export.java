package org.indexops.reports.export;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.indexops.activities.family.Families;
import org.indexops.activities.family.FamilyStores;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.output.OutputFolder;
import org.indexops.calculation.holding.Warning;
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
    Totals results =
        new IndexResults(all, new LevelStore(sql)::forEach, new ChangeStore(sql)::forEach, out)
            .write();
    out.table(
        "steps.csv",
        StepRows.HEADER,
        csv ->
            all.forEach(
                context ->
                    new StepRows(context, Collections.max(List.of(until, context.lastClosed())))
                        .write(csv)));
    new PrivateExport(
            stores,
            all.stream()
                .collect(
                    Collectors.toMap(
                        FamilyView::id,
                        family -> family.facts().family().root().options().publication())),
            out)
        .write();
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
    return new Totals(results.levels(), results.changes(), notices, results.warnings());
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
