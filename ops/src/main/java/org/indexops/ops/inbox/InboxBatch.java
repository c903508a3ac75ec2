package org.indexops.ops.inbox;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.indexops.activities.alert.Alerts;
import org.indexops.activities.load.FolderLoader;
import org.indexops.activities.step.ActivityTransactions;
import org.indexops.activities.step.StepLog;
import org.indexops.db.Failures;
import org.indexops.db.alert.Alert;
import org.indexops.db.input.InboxStore;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Fault;
import org.indexops.intake.InputWarning;
import org.indexops.intake.LoadSummary;
import org.indexops.intake.ScratchFolder;
import org.indexops.intake.Skipped;
import org.indexops.intake.file.FeedsFile;
import org.indexops.intake.file.UnreadFiles;
import org.jooq.DSLContext;

/**
 * Loads files that came together as one batch, less those that have to be set aside. A receipt
 * commits with what it records.
 */
record InboxBatch(FolderLoader loads, InboxFolders folders, Path folder, StepLog log) {
  private static final String ACTOR = "inbox";
  private static final String CUT_SHORT =
      "is empty, or does not end with a line break, so it may be half written; expected the whole file";

  /** Carries on from the receipts that there are, until every file has one. */
  List<InboxStore.Receipt> load() throws IOException {
    while (true) {
      List<InboxStore.Receipt> receipts = new InboxStore(loads.database().reader()).of(id());
      List<String> open =
          new ArrayList<>(InboxFolders.list(folder).stream().map(InboxFolders::name).toList());
      receipts.forEach(receipt -> open.remove(receipt.name()));
      if (open.isEmpty()) {
        return receipts;
      }
      attempt(open);
    }
  }

  /** Gives at least one of the files its receipt. */
  private void attempt(List<String> names) throws IOException {
    try (ScratchFolder input = ScratchFolder.create()) {
      gather(names, input.path());
      LoadSummary summary = loads.database().transaction(sql -> store(sql, names, input.path()));
      report(summary).forEach(line -> log.line(ACTOR, line));
    } catch (RuntimeException e) {
      // Neither an outage nor a shutdown is the files' fault.
      if (ActivityTransactions.isOutage(e)
          || e instanceof UncheckedIOException
          || Thread.currentThread().isInterrupted()) {
        throw e;
      }
      refuse(names, e);
    }
  }

  private void refuse(List<String> names, RuntimeException cause) throws IOException {
    List<String> blamed =
        InboxFolders.isWhole(folder) || names.size() == 1
            ? names
            : cause instanceof BadInputException bad
                ? names.stream()
                    .filter(
                        name -> bad.faults().stream().anyMatch(fault -> fault.file().equals(name)))
                    .toList()
                : List.of();
    if (blamed.isEmpty()) {
      attempt(names.subList(0, 1));
    } else {
      String report =
          cause instanceof BadInputException
              ? String.valueOf(cause.getMessage())
              : "The load failed: " + Failures.describe(cause);
      loads
          .database()
          .write(
              sql -> {
                // The report may quote private figures, so the warning does not.
                loads
                    .warnings(sql, true)
                    .store(
                        sql,
                        null,
                        blamed.stream()
                            .map(
                                name ->
                                    InputWarning.once(
                                        InputWarning.Kind.FILE_NOT_READ, name, notLoaded(name)))
                            .toList());
                blamed.forEach(name -> setAside(sql, name, report));
              });
    }
  }

  private void gather(List<String> names, Path input) throws IOException {
    Path feeds = folders.inbox().resolve(FeedsFile.NAME);
    if (Files.exists(feeds) && !names.contains(FeedsFile.NAME)) {
      Files.copy(feeds, input.resolve(FeedsFile.NAME));
    }
    for (String name : names) {
      Path file = folder.resolve(name);
      if (FinishedFiles.isHidden(file) || Files.isDirectory(file)) {
        UnreadFiles.standIn(file, input);
        continue;
      }
      if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
        throw new BadInputException(Fault.inFile(name, "expected a file that can be read"));
      }
      if (FinishedFiles.isCutShort(file)) {
        throw new BadInputException(Fault.inFile(name, CUT_SHORT));
      }
      Files.copy(file, input.resolve(name));
    }
  }

  private LoadSummary store(DSLContext sql, List<String> names, Path input) {
    LoadSummary summary = loads.load(sql, input, "inbox/" + id(), ACTOR, line -> {});
    // A file that is set aside has a report of its own.
    boolean remarkable =
        !summary.unread().stream().map(Skipped::toString).toList().containsAll(summary.warnings())
            || summary.skipped().stream()
                .anyMatch(part -> part.reason() == Skipped.Reason.FILTERED_ROWS);
    for (String name : names) {
      List<String> unread =
          summary.unread().stream()
              .filter(file -> file.file().equals(name) || file.file().startsWith(name + "/"))
              .map(Skipped::toString)
              .toList();
      if (unread.isEmpty()) {
        new InboxStore(sql)
            .loaded(
                id(),
                name,
                summary.batch(),
                remarkable ? String.join("\n", report(summary)) : null);
      } else {
        setAside(sql, name, String.join("\n", unread));
      }
    }
    return summary;
  }

  /** The alert quotes nothing from the file, which may hold private figures. */
  private void setAside(DSLContext sql, String name, String report) {
    new InboxStore(sql).setAside(id(), name, report);
    Alerts.raise(
        sql,
        new Alert(
            null,
            Alert.Kind.DATA,
            "inbox/%s/%s".formatted(id(), name),
            notLoaded(name),
            loads.families().clock().now(sql)));
  }

  private String notLoaded(String name) {
    return "%s was not loaded. It is in %s with its report."
        .formatted(name, folders.setAside(folder));
  }

  private static List<String> report(LoadSummary summary) {
    List<String> lines = new ArrayList<>(summary.readLines());
    lines.addAll(summary.report());
    return lines;
  }

  private String id() {
    return InboxFolders.name(folder);
  }
}
