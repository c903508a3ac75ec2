package org.indexops.intake.load;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.indexops.db.input.BatchFile;
import org.indexops.db.input.Batches;
import org.indexops.db.input.LoadedFile;
import org.indexops.intake.file.FeedsFile;
import org.indexops.intake.yaml.IndexesFile;

/** A load's files, when each is as it was at its last load. */
record UnchangedFiles(LoadHistory history, List<LoadedFile> files) {

  List<BatchFile> all() {
    return files.stream().map(LoadedFile::file).toList();
  }

  /**
   * The names of those whose rows another file or a decision may have replaced since, the last
   * loaded first. Only these are worth reading again.
   *
   * @param prices the names of the files that hold nothing but prices
   * @param byHand only then can the definitions be put back
   */
  List<String> overtaken(Batches batches, Set<String> prices, boolean byHand) {
    List<LoadedFile> others = history.otherThan(all());
    if (others.isEmpty()) {
      return List.of();
    }
    Set<Long> revisiting = batches.revisitingPrices();
    long lastOfAny = last(others, other -> true);
    long lastOfPrices = last(others, other -> revisiting.contains(other.batch()));
    long lastDefinitions = last(others, other -> other.file().name().equals(IndexesFile.NAME));
    long newest = all().stream().mapToLong(history::firstLoad).max().orElse(0);
    return files.stream()
        .sorted(Comparator.comparingLong(LoadedFile::batch).reversed())
        .map(LoadedFile::file)
        .filter(
            file ->
                switch (file.name()) {
                  case FeedsFile.NAME -> false;
                  case IndexesFile.NAME -> byHand && lastDefinitions > newest;
                  default ->
                      (prices.contains(file.name()) ? lastOfPrices : lastOfAny)
                          > history.firstLoad(file);
                })
        .map(BatchFile::name)
        .toList();
  }

  private static long last(List<LoadedFile> files, Predicate<LoadedFile> which) {
    return files.stream().filter(which).mapToLong(LoadedFile::batch).max().orElse(0);
  }
}
