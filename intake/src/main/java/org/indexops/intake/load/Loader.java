package org.indexops.intake.load;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.indexops.calculation.index.IndexDefinition;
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
import org.indexops.db.input.ReferenceStore;
import org.indexops.db.input.Sourced;
import org.indexops.intake.Faults;
import org.indexops.intake.InputWarning;
import org.indexops.intake.LoadSummary;
import org.indexops.intake.LoadWarnings;
import org.indexops.intake.Published;
import org.indexops.intake.Skipped;
import org.indexops.intake.check.Findings;
import org.indexops.intake.check.InputSnapshot;
import org.indexops.intake.yaml.DefinitionLines;
import org.jooq.DSLContext;

/** Loads an input folder as one batch, in one transaction. */
public record Loader(
    Database database, TradingCalendars calendars, Published published, LoadWarnings warnings) {

  /**
   * What a load may only propose.
   *
   * @param definitions every entry of a new or changed {@code indexes.yaml}
   * @param held the rows that a live store has not stored, because they need approval
   */
  public record Proposed(List<IndexDefinition> definitions, DefinitionLines lines, Inputs held) {}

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
   * @param proposals is given what needs approval on a live store
   */
  public LoadSummary load(
      DSLContext sql,
      Path folder,
      String source,
      String actor,
      Consumer<String> progress,
      Consumer<Proposed> proposals) {
    StoreLock.INPUTS.acquire(sql);
    LoadSummary summary = store(sql, folder, source, progress, proposals);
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
      Consumer<Proposed> proposals) {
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
          proposals);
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
        return store(sql, pending, history, source, progress, proposals);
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
      Consumer<Proposed> proposals) {
    FolderContents contents = pending.contents();
    List<BatchFile> files = contents.files().all();
    long batch = pending.before().batch() + 1;
    progress.accept("Storing and checking batch " + batch);
    new Batches(sql).add(batch, source, files, file -> history.place(file.name()));
    Inputs held =
        !published.isLive(sql)
            ? Inputs.of(List.of())
            : LoadedFile.isDecision(source)
                ? RuleRows.amongDeclared(pending.changes())
                : RuleRows.among(pending.changes(), sql, batch);
    long stored = pending.store(sql, batch, held);
    Faults faults = contents.faults();
    InputSnapshot after = asIfApproved(sql, batch, held);
    Findings findings = new Findings(faults, batch);
    new LoadChecks(
            new PriceStore(sql),
            calendars,
            published.progressByFamily(sql),
            published.isLive(sql),
            warnings.day())
        .run(
            pending,
            after,
            findings,
            () ->
                pending
                    .privateLoad()
                    .check(
                        sql,
                        pending.before(),
                        after,
                        () -> new ReferenceStore(sql).withPrivateTables(after.rows(), batch),
                        today(sql, batch),
                        findings));
    proposals.accept(new Proposed(Sourced.rows(contents.rows().indexes()), contents.lines(), held));
    return new LoadSummary(
        batch, files, stored, warnings.store(sql, batch, faults.found()), faults.skipped());
  }

  /** Rows that are held back are checked with the rest, and then taken out again. */
  private static InputSnapshot asIfApproved(DSLContext sql, long batch, Inputs held) {
    if (held.size() == 0) {
      return InputSnapshot.read(sql, batch);
    }
    sql.savepoint("held_rows").execute();
    new ReferenceStore(sql).add(held);
    InputSnapshot after = InputSnapshot.read(sql, batch);
    sql.rollback().toSavepoint("held_rows").execute();
    return after;
  }

  /** A rehearsal's clock may be behind the real one, and loads what is to come. */
  private LocalDate today(DSLContext sql, long batch) {
    LocalDate real =
        LocalDate.ofInstant(new Batches(sql).loadedAt(batch).orElseThrow(), ZoneOffset.UTC);
    return real.isAfter(warnings.day()) ? real : warnings.day();
  }

  private static String source(Path folder) {
    return folder.toAbsolutePath().normalize().toString();
  }
}
