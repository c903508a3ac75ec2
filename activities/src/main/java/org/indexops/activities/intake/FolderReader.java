package org.indexops.activities.intake;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.intake.file.InputFolder;
import org.indexops.activities.intake.file.TableName;
import org.indexops.activities.intake.table.KeyedTable;
import org.indexops.activities.intake.table.PolicyTables;
import org.indexops.activities.intake.table.PrivateTables;
import org.indexops.activities.intake.yaml.FeedsFile;
import org.indexops.activities.intake.yaml.IndexesFile;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.db.input.BatchFile;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.PolicyRows;
import org.indexops.db.input.PriceRow;
import org.indexops.db.input.PriceStaging;
import org.indexops.db.input.PrivateInputs;
import org.indexops.db.input.Sourced;

/** Reads what is new in a folder: prices into staging, the rest into memory. */
final class FolderReader {

  private final InputFolder folder;
  private final BatchFiles files;
  private final long batch;
  private final Faults faults;

  FolderReader(Path folder, BatchFiles files, long batch, Faults faults) {
    this.folder = new InputFolder(folder, faults);
    this.files = files;
    this.batch = batch;
    this.faults = faults;
    for (Path feeds : files.toRead(this.folder.feeds())) {
      files.finished(feeds, FeedsFile.read(feeds, faults).size());
      files.readAllAgain();
    }
  }

  Inputs read(Predicate<MethodologyId> runnable) {
    return new Inputs(
        definitions(runnable),
        table(KeyedTable.SECURITIES),
        table(KeyedTable.EVENTS),
        table(KeyedTable.MEMBERSHIPS),
        table(KeyedTable.FX),
        table(KeyedTable.WITHHOLDING),
        table(KeyedTable.CLOSURES),
        table(KeyedTable.REVIEW_DATES),
        new PolicyRows(
            table(PolicyTables.COUNTRIES),
            table(PolicyTables.CODES),
            table(PolicyTables.TYPES),
            table(PolicyTables.THRESHOLDS)));
  }

  PrivateInputs readPrivate() {
    return new PrivateInputs(
        table(PrivateTables.ASSETS),
        table(PrivateTables.VALUATIONS),
        table(PrivateTables.ESTIMATES));
  }

  /** Returns each security's first row. */
  Collection<Sourced<PriceRow>> stagePrices(PriceStaging staging, Consumer<String> progress) {
    List<Path> found = files.toRead(folder.files(TableName.PRICES));
    PriceFiles prices = new PriceFiles(found, files.numbers(found), batch, progress);
    if (!staging.storeIfAllNew(prices::readInto)) {
      prices.readInto(staging::stage);
    }
    faults.addAll(prices.faults());
    prices.rowCounts().forEach(files::finished);
    staging.forEachConflict(conflict -> faults.add(conflict(conflict)));
    return prices.firstOfEachSecurity();
  }

  /** Once every table has been read. */
  void reportOtherFiles() {
    folder.reportAllBut(files.all().stream().map(BatchFile::name).collect(Collectors.toSet()));
  }

  private Fault conflict(PriceStaging.Conflict conflict) {
    PriceRow row = conflict.row();
    boolean inClose = Double.compare(row.close(), conflict.firstClose()) != 0;
    Double value = inClose ? Double.valueOf(row.close()) : row.volume();
    return new Fault(
        files.name(conflict.file()),
        conflict.line(),
        inClose ? "close" : "volume",
        value == null ? "" : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString(),
        "differs from %s, line %s; expected one row for %s on %s, or exact repeats"
            .formatted(
                files.name(conflict.firstFile()),
                conflict.firstLine(),
                row.security(),
                row.date()));
  }

  private <T> List<Sourced<T>> table(KeyedTable<T> table) {
    return table.read(files.toRead(folder.files(table.name())), batch, faults, files::finished);
  }

  private List<Sourced<IndexDefinition>> definitions(Predicate<MethodologyId> runnable) {
    List<Path> found = folder.definitions();
    if (found.isEmpty() && batch == 1) {
      faults.add(Fault.inFile(IndexesFile.NAME, "expected this file in the input folder"));
    }
    List<IndexDefinition> indexes = new ArrayList<>();
    for (Path file : files.toRead(found)) {
      indexes.addAll(IndexesFile.read(file, faults));
      files.finished(file, indexes.size());
    }
    String choices =
        Stream.of(MethodologyId.values())
            .filter(runnable)
            .map(MethodologyId::code)
            .collect(Collectors.joining(", "));
    indexes.stream()
        .filter(index -> !runnable.test(index.methodology()))
        .forEach(
            index ->
                faults.add(
                    new Fault(
                        IndexesFile.NAME,
                        0,
                        "methodology",
                        index.methodology().code(),
                        "this release cannot run %s; expected one of %s"
                            .formatted(index.id(), choices))));
    return indexes.stream().map(index -> new Sourced<>(batch, IndexesFile.NAME, 0, index)).toList();
  }
}
