package org.indexops.intake.load;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.db.input.BatchFile;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.PriceRow;
import org.indexops.db.input.PriceStaging;
import org.indexops.db.input.Sourced;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.indexops.intake.file.FeedsFile;
import org.indexops.intake.file.InputFolder;
import org.indexops.intake.file.KeyedRows;
import org.indexops.intake.table.InputTable;
import org.indexops.intake.table.InputTables;
import org.indexops.intake.yaml.DefinitionLines;
import org.indexops.intake.yaml.IndexesFile;

/** Reads what is new in a folder: prices into staging, the rest into memory. */
final class FolderReader {

  private final InputFolder folder;
  private final BatchFiles files;
  private final long batch;
  private final List<String> precedence;
  private final Faults faults = new Faults();
  private final Set<String> otherTables = new HashSet<>();
  private DefinitionLines lines = DefinitionLines.none();

  /**
   * Prepares to read.
   *
   * @param precedence the names of files that were loaded before, the last loaded first. Where two
   *     of them differ, that is no fault: the later holds
   */
  FolderReader(Path folder, BatchFiles files, long batch, List<String> precedence) {
    this.folder = new InputFolder(folder, faults);
    this.precedence = precedence;
    this.files = files;
    this.batch = batch;

    for (Path feeds : files.toRead(this.folder.feeds())) {
      files.finished(feeds, FeedsFile.read(feeds, faults).size());
      files.readAllAgain();
    }
  }

  /** Throws {@link BadInputException} if a row has a fault. */
  FolderContents readAll(PriceStaging staging, Consumer<String> progress) {
    Inputs rows = Inputs.of(definitions());
    for (InputTable<?> table : InputTables.all()) {
      rows = with(rows, table);
    }
    List<Path> priceFiles = folder.files(InputTables.PRICES);
    Collection<Sourced<PriceRow>> firstPrices = stagePrices(toRead(priceFiles), staging, progress);
    reportOtherFiles();
    // With rows missing, the checks across tables would report faults that are not there.
    faults.throwIfAny();
    Set<String> onlyPrices =
        priceFiles.stream()
            .map(FolderReader::name)
            .filter(name -> !otherTables.contains(name))
            .collect(Collectors.toSet());
    return new FolderContents(files, rows, staging, firstPrices, onlyPrices, lines, faults);
  }

  private <T> Inputs with(Inputs rows, InputTable<T> table) {
    return table
        .storage()
        .map(
            storage ->
                rows.with(
                    storage,
                    storage.isPrivate() ? faults.confidentially(() -> read(table)) : read(table)))
        .orElse(rows);
  }

  /** Returns each security's first row. */
  private Collection<Sourced<PriceRow>> stagePrices(
      List<Path> found, PriceStaging staging, Consumer<String> progress) {
    PriceFiles prices = new PriceFiles(found, files.numbers(found), batch, progress);
    if (!staging.storeIfAllNew(prices::readInto)) {
      prices.readInto(staging::stage);
    }
    faults.addAll(prices.faults());
    prices.rowCounts().forEach(files::finished);
    if (precedence.isEmpty()) {
      staging.forEachConflict(conflict -> faults.add(conflict(conflict)));
    }
    return prices.firstOfEachSecurity();
  }

  /** Once every table has been read. */
  private void reportOtherFiles() {
    folder.reportAllBut(files.all().stream().map(BatchFile::name).collect(Collectors.toSet()));
  }

  private Fault conflict(PriceStaging.Conflict conflict) {
    PriceRow row = conflict.row();
    boolean inClose = Double.compare(row.close(), conflict.firstClose()) != 0;
    boolean inCurrency = !Objects.equals(row.currency(), conflict.firstCurrency());
    Double value = inClose ? Double.valueOf(row.close()) : row.volume();
    String number =
        value == null ? "" : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    return new Fault(
        files.name(conflict.file()),
        conflict.line(),
        inCurrency ? "currency" : inClose ? "close" : "volume",
        inCurrency ? Objects.toString(row.currency(), "") : number,
        "differs from %s, line %s; expected one row for %s on %s, or exact repeats"
            .formatted(
                files.name(conflict.firstFile()),
                conflict.firstLine(),
                row.security(),
                row.date()));
  }

  private <T> List<Sourced<T>> read(InputTable<T> table) {
    List<Path> found = folder.files(table);
    found.forEach(file -> otherTables.add(name(file)));
    if (precedence.isEmpty()) {
      return KeyedRows.read(table, toRead(found), batch, faults, files::finished);
    }
    Map<List<?>, Sourced<T>> rows = new LinkedHashMap<>();
    for (Path file : toRead(found)) {
      KeyedRows.read(table, List.of(file), batch, faults, files::finished)
          .forEach(row -> rows.putIfAbsent(table.keyOf(row.row()), row));
    }
    return List.copyOf(rows.values());
  }

  private List<Path> toRead(List<Path> found) {
    return files.toRead(found).stream()
        .sorted(Comparator.comparingInt(file -> precedence.indexOf(name(file))))
        .toList();
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  private List<Sourced<IndexDefinition>> definitions() {
    List<Path> found = folder.definitions();
    if (found.isEmpty() && batch == 1) {
      faults.add(Fault.inFile(IndexesFile.NAME, "expected this file in the input folder"));
    }
    List<IndexDefinition> indexes = new ArrayList<>();
    for (Path file : files.toRead(found)) {
      IndexesFile.Contents contents = IndexesFile.contents(file, faults);
      indexes.addAll(contents.indexes());
      lines = contents.lines();
      files.finished(file, indexes.size());
    }

    return indexes.stream().map(index -> new Sourced<>(batch, IndexesFile.NAME, 0, index)).toList();
  }
}
