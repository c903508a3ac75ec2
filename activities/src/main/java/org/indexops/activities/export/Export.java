package org.indexops.activities.export;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.indexops.activities.agenda.Families;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.correction.CorrectionExport;
import org.indexops.activities.event.EventExport;
import org.indexops.activities.privateassets.PrivateExport;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.levels.Variant;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.alert.AlertStore;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.holding.ChangeStore;
import org.indexops.db.holding.WarningStore;
import org.indexops.db.levels.LevelStore;
import org.indexops.db.notice.NoticeStore;
import org.indexops.db.review.ProposalStore;
import org.jooq.DSLContext;

/** Writes the output folder of docs/outputs.md from the store. */
public record Export(DSLContext sql, Families families, OutputFolder out) {
  /** How much was written. */
  public record Totals(long levels, long changes, long notices, List<Warning> warnings) {}

  /** {@code until} bounds only the steps that are listed as due. */
  public Totals write(LocalDate until) {
    List<FamilyBooks> all = families.all(sql);
    long levels = levels();
    out.table(
        "constituents.csv",
        ConstituentRows.HEADER,
        csv -> all.forEach(books -> new ConstituentRows(books).write(csv)));
    long changes = changes();
    out.table(
        "steps.csv",
        StepRows.HEADER,
        csv ->
            all.forEach(
                books ->
                    new StepRows(books, Collections.max(List.of(until, books.lastClosed())))
                        .write(csv)));
    out.table(
        "decisions.csv",
        List.of(
            "index_id",
            "period",
            "security_id",
            "verdict",
            "rule",
            "reason",
            "figure",
            "threshold"),
        csv -> all.forEach(books -> decisions(books, csv)));
    List<Warning> warnings = new ArrayList<>();
    out.table(
        "warnings.csv",
        List.of("date", "family_id", "kind", "subject", "message"),
        csv ->
            all.forEach(
                books -> {
                  for (Warning warning : new WarningStore(sql).of(books.id())) {
                    warnings.add(warning);
                    csv.row(
                        warning.date(),
                        books.id(),
                        warning.kind(),
                        warning.subject(),
                        warning.text());
                  }
                }));
    new PrivateExport(sql, all.stream().map(FamilyBooks::id).toList(), out).write();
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
        List.of("date", "index_id", "currency", "variant", "level", "divisor"),
        csv ->
            new LevelStore(sql)
                .forEach(
                    level -> {
                      for (Variant variant : Variant.values()) {
                        csv.row(
                            level.date(),
                            level.index(),
                            level.currency(),
                            variant,
                            level.of(variant),
                            level.divisor(variant));
                        count.incrementAndGet();
                      }
                    }));
    return count.get();
  }

  private long changes() {
    AtomicLong count = new AtomicLong();
    out.table(
        "changes.csv",
        List.of(
            "index_id",
            "security_id",
            "change",
            "cause",
            "announced",
            "effective",
            "reason",
            "rule",
            "old_value",
            "new_value"),
        csv ->
            new ChangeStore(sql)
                .forEach(
                    change -> {
                      Grounds grounds = change.grounds();
                      csv.row(
                          change.index(),
                          change.security(),
                          change.kind(),
                          grounds.cause(),
                          grounds.announced(),
                          change.effective(),
                          grounds.reason().text(),
                          grounds.reason().rule(),
                          change.before(),
                          change.after());
                      count.incrementAndGet();
                    }));
    return count.get();
  }

  private void decisions(FamilyBooks books, CsvOut csv) {
    for (ReviewDates review : new ProposalStore(sql).reviews(books.id())) {
      // What is not yet announced can move markets, so it stays in the store.
      if (books.doneOn(review.period(), StepName.ANNOUNCE).isPresent()) {
        new TreeMap<>(books.proposal(review.period()).decisions())
            .forEach(
                (index, decisions) ->
                    decisions.forEach(
                        decision -> {
                          Reason reason = decision.reason();
                          csv.row(
                              index,
                              review.period(),
                              decision.security(),
                              decision.verdict(),
                              reason.rule(),
                              reason.text(),
                              reason.figure(),
                              reason.threshold());
                        }));
      }
    }
  }

  private long notices() {
    AtomicLong count = new AtomicLong();
    out.createFolder("notices");
    new NoticeStore(sql)
        .forEach(
            notice -> {
              String stem =
                  "notices/%s-%s-%s"
                      .formatted(
                          notice.date(),
                          OutputFolder.safeName(notice.family().value()),
                          notice.name());
              out.write(stem + ".html", file -> file.write(notice.html()));
              out.write(stem + ".txt", file -> file.write(notice.text()));
              count.incrementAndGet();
            });
    return count.get();
  }
}
