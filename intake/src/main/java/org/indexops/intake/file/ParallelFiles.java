package org.indexops.intake.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.reconcile.OtherConstituent;
import org.indexops.calculation.reconcile.OtherFigures;
import org.indexops.calculation.reconcile.OtherLevel;
import org.indexops.db.Sha256;
import org.indexops.db.input.BatchFile;
import org.indexops.db.input.Sourced;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.indexops.intake.table.InputTable;
import org.indexops.intake.table.InputTables;
import org.indexops.intake.table.ParallelParsers;

/**
 * Another calculator's files for one index, read outside any load. They may have any names.
 *
 * @param sources each file that was read, with its SHA-256
 */
public record ParallelFiles(OtherFigures figures, List<BatchFile> sources, List<String> warnings) {
  private static final List<InputTable<?>> TABLES =
      List.of(InputTables.PARALLEL_CONSTITUENTS, InputTables.PARALLEL_LEVELS);

  /** Throws {@link BadInputException} with every fault found, or if no row is for the index. */
  public static ParallelFiles read(Path folder, IndexId index) throws IOException {
    Faults faults = new Faults();
    Feeds feeds = Feeds.in(folder, faults);
    faults.throwIfAny();
    List<Path> files;
    try (Stream<Path> entries = Files.list(folder)) {
      files =
          entries
              .filter(
                  file ->
                      !Files.isDirectory(file)
                          && !InputFolder.isHidden(name(file))
                          && !name(file).equals(FeedsFile.NAME))
              .sorted()
              .toList();
    }
    Map<Path, List<InputTable<?>>> tables =
        files.stream().collect(Collectors.toMap(file -> file, file -> tablesOf(file, feeds)));
    Function<InputTable<?>, List<Path>> filesOf =
        table ->
            files.stream()
                .filter(file -> tables.getOrDefault(file, List.of()).contains(table))
                .toList();
    Map<Path, Long> rows = new HashMap<>();
    List<OtherLevel> levels =
        Sourced.rows(
            KeyedRows.read(
                InputTables.PARALLEL_LEVELS,
                row -> ParallelParsers.level(row, index),
                filesOf.apply(InputTables.PARALLEL_LEVELS),
                0,
                faults,
                rows::put));
    List<OtherConstituent> constituents =
        Sourced.rows(
            KeyedRows.read(
                InputTables.PARALLEL_CONSTITUENTS,
                row -> ParallelParsers.constituent(row, index),
                filesOf.apply(InputTables.PARALLEL_CONSTITUENTS),
                0,
                faults,
                rows::put));
    faults.throwIfAny();
    OtherFigures figures =
        new OtherFigures(
            levels.stream().filter(row -> row.index().equals(index)).toList(),
            constituents.stream().filter(row -> row.index().equals(index)).toList());
    if (figures.levels().isEmpty() && figures.constituents().isEmpty()) {
      throw new BadInputException(
          Fault.inFile(
              files.isEmpty()
                  ? FeedsFile.NAME
                  : files.stream().map(ParallelFiles::name).collect(Collectors.joining(", ")),
              "expected levels or constituents of %s; if they call it something else, map index_id under \"values\" in feeds.yaml"
                  .formatted(index)));
    }
    List<BatchFile> sources = new ArrayList<>();
    for (Path file : files) {
      try (InputStream bytes = Files.newInputStream(file)) {
        sources.add(
            new BatchFile(
                sources.size(), name(file), Sha256.of(bytes), rows.getOrDefault(file, 0L)));
      }
    }
    return new ParallelFiles(figures, sources, faults.warnings());
  }

  /** As {@code feeds.yaml} says, or else by its name, or else by its headings. */
  private static List<InputTable<?>> tablesOf(Path file, Feeds feeds) {
    List<InputTable<?>> claimed =
        TABLES.stream().filter(table -> feeds.claiming(name(file), table).isPresent()).toList();
    if (!claimed.isEmpty()) {
      return claimed;
    }
    return List.of(
        TABLES.stream()
            .filter(table -> InputFolder.isNamedAfter(name(file), table))
            .findFirst()
            .or(() -> TABLES.stream().filter(table -> hasHeadingsOf(file, table)).findFirst())
            .orElse(
                name(file).toLowerCase(Locale.ROOT).matches(".*(constituent|holding).*")
                    ? InputTables.PARALLEL_CONSTITUENTS
                    : InputTables.PARALLEL_LEVELS));
  }

  private static boolean hasHeadingsOf(Path file, InputTable<?> table) {
    TableSource source = TableSource.of(file, table);
    try (Lines lines = source.open()) {
      return !Header.find(lines, source).positions().isEmpty();
    } catch (UnreadableException | IOException | UncheckedIOException e) {
      // Reading the file reports it.
      return false;
    }
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
