package org.indexops.intake.load;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.indexops.db.input.BatchFile;
import org.indexops.db.input.Batches;
import org.indexops.db.input.LoadedFile;
import org.indexops.db.input.Sourced;

/** The files loaded so far, as they bear on the load of one folder. */
final class LoadHistory {
  /** Of the folders in which uploads are received, and single files are gathered as links. */
  private static final List<String> TEMPORARY = List.of("indexops-upload", "indexops-load");

  private final Path folder;
  private final String source;

  /** Oldest first. */
  private final List<LoadedFile> files;

  private final Map<Long, List<LoadedFile>> byBatch;
  private final Map<String, Long> firstLoads = new HashMap<>();

  LoadHistory(Batches batches, Path folder, String source) {
    this.folder = folder.toAbsolutePath().normalize();
    this.source = source;
    files = batches.files().stream().sorted(Comparator.comparingLong(LoadedFile::batch)).toList();
    byBatch = files.stream().collect(Collectors.groupingBy(LoadedFile::batch));
    files.forEach(file -> firstLoads.putIfAbsent(file.file().sha256(), file.batch()));
  }

  LoadRoute route(boolean live) {
    if (!live) {
      return LoadRoute.BACKFILL;
    }
    if (LoadedFile.isInbox(source)) {
      return LoadRoute.INBOX;
    }
    return isTemporary() ? LoadRoute.NAMED_FILES : LoadRoute.FOLDER;
  }

  private boolean isTemporary() {
    return TEMPORARY.stream().anyMatch(String.valueOf(folder.getFileName())::startsWith);
  }

  /** Whether a file was loaded from this folder, and has since been taken out of it. */
  boolean wasRemoved(LoadedFile earlier) {
    return earlier.place().equals(folder.toString())
        && Files.notExists(folder.resolve(earlier.file().name()));
  }

  /** See {@link LoadedFile#place}. */
  String place(String name) {
    if (LoadedFile.isInbox(source) || LoadedFile.isDecision(source)) {
      return LoadedFile.isInbox(source) ? LoadedFile.INBOX : source;
    }
    if (!isTemporary()) {
      return folder.toString();
    }
    try {
      Path file = folder.resolve(name);
      return Files.isSymbolicLink(file)
          ? String.valueOf(Files.readSymbolicLink(file).getParent())
          : LoadedFile.UPLOAD;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** For each name, the last load of it from this place, or else from anywhere. */
  Map<String, LoadedFile> latest() {
    Map<String, LoadedFile> latest = new HashMap<>();
    files.forEach(file -> latest.put(file.file().name(), file));
    files.stream()
        .filter(file -> isVersionOf(file, file.file().name()))
        .forEach(file -> latest.put(file.file().name(), file));
    return latest;
  }

  /** Whether a file that was loaded is an earlier version of the one that has this name here. */
  boolean isVersionOf(LoadedFile earlier, String name) {
    return earlier.file().name().equals(name) && earlier.place().equals(place(name));
  }

  /** The batch in which these contents first came; 0 if they never did. */
  long firstLoad(BatchFile file) {
    return firstLoads.getOrDefault(file.sha256(), 0L);
  }

  /** The files that are neither among some of this folder, nor earlier versions of them. */
  List<LoadedFile> otherThan(Collection<BatchFile> own) {
    Set<String> names = own.stream().map(BatchFile::name).collect(Collectors.toSet());
    Set<String> hashes = own.stream().map(BatchFile::sha256).collect(Collectors.toSet());
    return files.stream()
        .filter(
            file ->
                !hashes.contains(file.file().sha256())
                    && !(names.contains(file.file().name())
                        && isVersionOf(file, file.file().name())))
        .toList();
  }

  /** Whether no batch has had these contents. */
  boolean isUnseen(BatchFile file) {
    return files.stream().noneMatch(earlier -> earlier.file().sha256().equals(file.sha256()));
  }

  LoadedFile of(Sourced<?> row) {
    return in(row.batch(), file -> file.name().equals(row.file()));
  }

  LoadedFile in(long batch, Predicate<BatchFile> which) {
    return requireNonNull(byBatch.get(batch)).stream()
        .filter(file -> which.test(file.file()))
        .findFirst()
        .orElseThrow();
  }
}
