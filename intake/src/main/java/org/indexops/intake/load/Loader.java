package org.indexops.intake.load;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.Database;
import org.indexops.db.StoreLock;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.input.BatchFile;
import org.indexops.db.input.Batches;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.LoadedFile;
import org.indexops.db.input.PriceStaging;
import org.indexops.db.input.PriceStore;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;
import org.indexops.intake.Faults;
import org.indexops.intake.InputWarning;
import org.indexops.intake.LoadSummary;
import org.indexops.intake.LoadWarnings;
import org.indexops.intake.Published;
import org.indexops.intake.Skipped;
import org.indexops.intake.check.AnnouncedReviewCheck;
import org.indexops.intake.check.ConversionCheck;
import org.indexops.intake.check.CurrencyCheck;
import org.indexops.intake.check.DataWarnings;
import org.indexops.intake.check.DividendCheck;
import org.indexops.intake.check.EventIdCheck;
import org.indexops.intake.check.Findings;
import org.indexops.intake.check.IneffectiveRows;
import org.indexops.intake.check.InputSnapshot;
import org.indexops.intake.check.LateChanges;
import org.indexops.intake.check.MembershipCheck;
import org.indexops.intake.check.OverrideCheck;
import org.indexops.intake.check.Plausibility;
import org.indexops.intake.check.PolicyCheck;
import org.jooq.DSLContext;

/** Loads an input folder as one batch, in one transaction. */
public record Loader(
    Database database, TradingCalendars calendars, Published published, LoadWarnings warnings) {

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
    Batches batches = new Batches(sql);
    long batch = batches.latest() + 1;
    LoadHistory history = new LoadHistory(batches, folder, source);
    Map<String, LoadedFile> known = history.latest();
    LoadRoute route = history.route(warnings.live());
    FolderContents contents = read(sql, folder, known, List.of(), progress);
    if (!contents.files().all().isEmpty()) {
      RepeatedRows.Occasion occasion =
          LoadedFile.isDecision(source)
              ? null
              : new RepeatedRows.Occasion(route, contents.files().all(), false);
      return store(
          sql,
          PendingBatch.of(sql, history, contents, batch, occasion),
          history,
          source,
          progress,
          definitions);
    }

    Faults faults = contents.faults();
    UnchangedFiles unchanged =
        new UnchangedFiles(
            history,
            faults.skipped().stream()
                .filter(file -> file.reason() == Skipped.Reason.UNCHANGED)
                .map(file -> requireNonNull(known.get(file.file())))
                .toList());
    List<String> overtaken =
        unchanged.overtaken(batches, contents.onlyPrices(), route.isCommandOrUpload());
    if (!overtaken.isEmpty()) {
      FolderContents again = read(sql, folder, known, overtaken, line -> {});
      List<InputWarning> heardBefore = again.faults().found();
      PendingBatch pending =
          PendingBatch.of(
              sql, history, again, batch, new RepeatedRows.Occasion(route, unchanged.all(), true));
      if (pending.isBatch()) {
        again
            .files()
            .all()
            .forEach(file -> progress.accept(LoadSummary.readLine(file.name(), file.rows())));
        return store(sql, pending, history, source, progress, definitions);
      }
      again.staging().discard();
      again.faults().found().stream()
          .filter(Predicate.not(Set.copyOf(heardBefore)::contains))
          .forEach(faults::warn);
    }
    return new LoadSummary(
        batch - 1, List.of(), 0, warnings.store(sql, null, faults.found()), faults.skipped());
  }

  /** Reads the files that are new or changed, and those named. */
  private FolderContents read(
      DSLContext sql,
      Path folder,
      Map<String, LoadedFile> known,
      List<String> again,
      Consumer<String> progress) {
    Map<String, String> hashes = new HashMap<>();
    known.forEach((name, earlier) -> hashes.put(name, earlier.file().sha256()));
    again.forEach(hashes::remove);
    return new FolderReader(
            folder, new BatchFiles(hashes, progress), new Batches(sql).latest() + 1, again)
        .readAll(new PriceStaging(sql), progress);
  }

  private LoadSummary store(
      DSLContext sql,
      PendingBatch pending,
      LoadHistory history,
      String source,
      Consumer<String> progress,
      Consumer<List<IndexDefinition>> definitions) {
    FolderContents contents = pending.contents();
    List<BatchFile> files = contents.files().all();
    long batch = pending.before().batch() + 1;
    progress.accept("Storing and checking batch " + batch);
    new Batches(sql).add(batch, source, files, file -> history.place(file.name()));
    long stored = pending.store(sql, batch);
    Faults faults = contents.faults();
    check(sql, pending, InputSnapshot.read(sql, batch), new Findings(faults, batch));
    definitions.accept(Sourced.rows(contents.rows().indexes()));
    return new LoadSummary(
        batch, files, stored, warnings.store(sql, batch, faults.found()), faults.skipped());
  }

  private void check(DSLContext sql, PendingBatch pending, InputSnapshot after, Findings findings) {
    InputSnapshot before = pending.before();
    Inputs changes = pending.changes();
    Map<IndexId, Published.Progress> progressByFamily = published.progressByFamily(sql);
    boolean live = published.isLive(sql);
    PriceStore prices = new PriceStore(sql);
    new EventIdCheck(before, progressByFamily.values(), findings).run(pending.newEvents());
    new ConversionCheck(sql, after, findings).run();
    // The other checks read prices, which cannot be converted without their rates.
    findings.faults().throwIfAny();

    pending.privateLoad().check(sql, before, after, today(sql, after.batch()), findings);
    DataWarnings dataWarnings = new DataWarnings(after, findings);
    dataWarnings.aboutRowsLeftOut(
        pending.contents().rows(),
        pending.contents().files().all().stream().map(BatchFile::name).collect(Collectors.toSet()));
    new PolicyCheck(before, after, progressByFamily, findings).run(changes);
    crossCheck(after, prices, findings);
    new LateChanges(before, after, progressByFamily, calendars, findings).run(changes, live);
    findings.faults().throwIfAny();

    new AnnouncedReviewCheck(before, after, progressByFamily, calendars, findings)
        .run(changes.securities());
    LocalDate passed =
        Stream.concat(
                progressByFamily.values().stream().map(Published.Progress::lastClose),
                live ? Stream.empty() : prices.lastDay(after.batch()).stream())
            .max(Comparator.naturalOrder())
            .orElse(LocalDate.MIN);
    new IneffectiveRows(after, findings).run(changes, passed);
    new Plausibility(sql, before, after, findings).run(changes, calendars, warnings.day());
    dataWarnings.run(pending.contents().firstPrices());
  }

  /** A rehearsal's clock may be behind the real one, and loads what is to come. */
  private LocalDate today(DSLContext sql, long batch) {
    LocalDate real =
        LocalDate.ofInstant(new Batches(sql).loadedAt(batch).orElseThrow(), ZoneOffset.UTC);
    return real.isAfter(warnings.day()) ? real : warnings.day();
  }

  private void crossCheck(InputSnapshot store, PriceStore prices, Findings findings) {
    new CurrencyCheck(store, findings).run();
    new MembershipCheck(store, prices, findings).run();
    new DividendCheck(store, prices, findings).run();
    new OverrideCheck(store.families(), calendars, findings)
        .sound(store.rows().rows(StoredTables.REVIEW_DATES));
    findings.faults().throwIfAny();
  }

  private static String source(Path folder) {
    return folder.toAbsolutePath().normalize().toString();
  }
}
