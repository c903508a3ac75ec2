package org.indexops.activities.intake;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.indexops.activities.intake.check.CurrencyCheck;
import org.indexops.activities.intake.check.DividendCheck;
import org.indexops.activities.intake.check.Doubts;
import org.indexops.activities.intake.check.Findings;
import org.indexops.activities.intake.check.LateChanges;
import org.indexops.activities.intake.check.MembershipCheck;
import org.indexops.activities.intake.check.OverrideCheck;
import org.indexops.activities.intake.check.Plausibility;
import org.indexops.activities.intake.check.PolicyCheck;
import org.indexops.activities.intake.check.Snapshot;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.Database;
import org.indexops.db.StoreLock;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.input.BatchFile;
import org.indexops.db.input.Batches;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.PriceRow;
import org.indexops.db.input.PriceStaging;
import org.indexops.db.input.PriceStore;
import org.indexops.db.input.PrivateInputs;
import org.indexops.db.input.ReferenceStore;
import org.indexops.db.input.Sourced;
import org.jooq.DSLContext;

/**
 * Loads an input folder as one batch, in one transaction.
 *
 * @param runnable the methodologies that an index may have
 */
public record Loader(
    Database database,
    TradingCalendars calendars,
    Predicate<MethodologyId> runnable,
    Published published,
    LoadWarnings warnings) {
  record Loaded(
      String source,
      List<BatchFile> files,
      long rowsStored,
      List<String> warnings,
      List<Skipped> unread) {}

  /**
   * Stores the rows that are new or differ, with an audit entry.
   *
   * @param actor who is loading, for the audit trail
   * @throws BadInputException with every fault found, having stored nothing
   */
  public LoadSummary load(Path folder, String actor, Consumer<String> progress) {
    return database.transaction(
        sql -> load(sql, folder, source(folder), actor, progress, listed -> {}));
  }

  /**
   * As part of the caller's transaction.
   *
   * @param source is recorded in place of the folder's path
   * @param definitions is given every entry of a new or changed {@code indexes.yaml}
   */
  public LoadSummary load(
      DSLContext sql,
      Path folder,
      String source,
      String actor,
      Consumer<String> progress,
      Consumer<List<IndexDefinition>> definitions) {
    StoreLock.INPUTS.acquire(sql);
    LoadSummary summary = store(sql, folder, source, progress, definitions);
    if (!summary.files().isEmpty()) {
      new AuditTrail(sql)
          .append(
              new AuditEntry(
                  actor,
                  "load",
                  "batch/" + summary.batch(),
                  null,
                  new Loaded(
                      source,
                      summary.files(),
                      summary.rowsStored(),
                      summary.warnings(),
                      summary.unread())));
    }
    return summary;
  }

  private LoadSummary store(
      DSLContext sql,
      Path folder,
      String source,
      Consumer<String> progress,
      Consumer<List<IndexDefinition>> definitions) {
    Faults faults = new Faults();
    Batches batches = new Batches(sql);
    long batch = batches.latest() + 1;
    BatchFiles files = new BatchFiles(batches.latestHashes(source(folder)), progress);
    PriceStaging staging = new PriceStaging(sql);
    FolderReader reader = new FolderReader(folder, files, batch, faults);
    Inputs loaded = reader.read(runnable);
    PrivateInputs privateRows = faults.confidentially(reader::readPrivate);
    Collection<Sourced<PriceRow>> firstPrices = reader.stagePrices(staging, progress);
    reader.reportOtherFiles();
    // With rows missing, the checks across tables would report faults that are not there.
    faults.throwIfAny();
    if (files.all().isEmpty()) {
      return new LoadSummary(
          batch - 1, List.of(), 0, warnings.store(sql, null, faults.found()), faults.skipped());
    }

    progress.accept("Storing and checking batch " + batch);
    Snapshot before = Snapshot.read(sql, batch - 1);
    Inputs changes = loaded.without(before.rows());
    batches.add(batch, source, files.all());
    new ReferenceStore(sql).add(changes);
    long stored = changes.size() + staging.store(batch);

    Snapshot after = Snapshot.read(sql, batch);
    Findings findings = new Findings(faults, batch);
    stored += new PrivateLoad(sql, findings).store(privateRows, before, after);
    Doubts doubts = new Doubts(after, findings);
    doubts.aboutRowsLeftOut(
        loaded, files.all().stream().map(BatchFile::name).collect(Collectors.toSet()));
    new PolicyCheck(before, after, published.frontiers(sql), findings).run(changes.policy());
    crossCheck(after, new PriceStore(sql), findings);
    new LateChanges(before, after, published.frontiers(sql), calendars, findings)
        .run(changes, published.isLive(sql));
    faults.throwIfAny();
    definitions.accept(Sourced.rows(loaded.indexes()));
    new Plausibility(sql, before, after, findings).run(changes, calendars, warnings.day());
    doubts.run(firstPrices);
    return new LoadSummary(
        batch, files.all(), stored, warnings.store(sql, batch, faults.found()), faults.skipped());
  }

  private void crossCheck(Snapshot store, PriceStore prices, Findings findings) {
    new CurrencyCheck(store, findings).run();
    new MembershipCheck(store, prices, findings).run();
    new DividendCheck(store, prices, findings).run();
    new OverrideCheck(store.families(), calendars, findings).sound(store.rows().reviewDates());
    findings.faults().throwIfAny();
  }

  private static String source(Path folder) {
    return folder.toAbsolutePath().normalize().toString();
  }
}
