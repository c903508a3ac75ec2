package org.indexops.intake.load;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.StoreLock;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.input.BatchFile;
import org.indexops.db.input.Batches;
import org.indexops.db.input.HeldLoad;
import org.indexops.db.input.HeldLoadStore;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.LoadedFile;
import org.indexops.db.input.PriceStore;
import org.indexops.db.input.ReferenceStore;
import org.indexops.db.input.Sourced;
import org.indexops.intake.Faults;
import org.indexops.intake.Published;
import org.indexops.intake.check.Findings;
import org.indexops.intake.check.InputSnapshot;
import org.indexops.intake.check.LateChanges;
import org.indexops.intake.check.PolicyCheck;
import org.jooq.DSLContext;

/** Stores rows that were held back, as a new batch of the files that they came in. */
public record ApprovedLoad(DSLContext sql, TradingCalendars calendars, Published published) {
  /**
   * Answers the batch.
   *
   * @throws BadInputException if the rows do not fit what has been published or loaded since
   */
  public long store(HeldLoad load, String approver) {
    StoreLock.INPUTS.acquire(sql);
    Batches batches = new Batches(sql);
    long batch = batches.latest() + 1;
    InputSnapshot before = InputSnapshot.read(sql, batch - 1);
    Inputs held = new HeldLoadStore(sql).rows(load, batch);
    Set<String> names =
        HeldLoadStore.TABLES.stream()
            .flatMap(table -> held.rows(table).stream())
            .map(Sourced::file)
            .collect(Collectors.toSet());
    List<LoadedFile> loaded =
        batches.files().stream()
            .filter(file -> file.batch() == load.batch() && names.contains(file.file().name()))
            .toList();
    Map<BatchFile, String> places =
        loaded.stream().collect(Collectors.toMap(LoadedFile::file, LoadedFile::place));
    List<BatchFile> files = loaded.stream().map(LoadedFile::file).toList();
    String source = loaded.get(0).source();
    batches.add(batch, source, files, file -> requireNonNull(places.get(file)));
    Inputs changes = held.without(before.rows());
    new ReferenceStore(sql).add(changes);
    check(before, InputSnapshot.read(sql, batch), changes);
    new AuditTrail(sql)
        .append(
            new AuditEntry(
                approver,
                "load",
                "batch/" + batch,
                null,
                new Loader.Loaded(
                    source,
                    files,
                    changes.size(),
                    List.of(
                        "These rows were held in batch %s, which %s loaded."
                            .formatted(load.batch(), load.loadedBy())),
                    List.of())));
    return batch;
  }

  private void check(InputSnapshot before, InputSnapshot after, Inputs changes) {
    Findings findings = new Findings(new Faults(), after.batch());
    Map<IndexId, Published.Progress> progress = published.progressByFamily(sql);
    new PolicyCheck(before, after, progress, findings).run(changes);
    new LoadChecks(new PriceStore(sql), calendars, progress, true, LocalDate.MAX)
        .crossCheck(after, findings);
    new LateChanges(before, after, progress, calendars, findings).run(changes, true);
    findings.faults().throwIfAny();
  }
}
