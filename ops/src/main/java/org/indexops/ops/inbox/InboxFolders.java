package org.indexops.ops.inbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.indexops.activities.output.WholeFile;
import org.indexops.db.input.InboxStore;

/**
 * Moves files from the inbox to where they are read, and on to the archive or aside. The caller
 * holds the inbox's lock.
 */
record InboxFolders(Path home) {
  private static final String GATHERING = "gathering";
  private static final String WHOLE = "-whole";

  Path inbox() {
    return home.resolve("inbox");
  }

  /** Inside the inbox, so that taking a file is a rename. */
  Path taken() {
    return inbox().resolve(".taken");
  }

  Path setAside(Path arrival) {
    return home.resolve("inbox-rejected").resolve(name(arrival));
  }

  /**
   * Plain files make one arrival, with any that a crash left half gathered. Each folder makes its
   * own.
   */
  void take(List<Path> ready, Supplier<String> names) throws IOException {
    Path gathering = Files.createDirectories(taken().resolve(GATHERING));
    for (Path entry : ready) {
      Path target =
          Files.isDirectory(entry)
              ? taken().resolve(names.get() + WHOLE)
              : gathering.resolve(name(entry));
      if (!Files.exists(target)) {
        Files.move(entry, target, StandardCopyOption.ATOMIC_MOVE);
      }
    }
    if (list(gathering).isEmpty()) {
      Files.delete(gathering);
    } else {
      Files.move(gathering, taken().resolve(names.get()), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Oldest first. */
  List<Path> arrivals() throws IOException {
    return list(taken()).stream().filter(folder -> !name(folder).equals(GATHERING)).toList();
  }

  /** Whether it came as a folder, which is loaded whole or not at all. */
  static boolean isWhole(Path arrival) {
    return name(arrival).endsWith(WHOLE);
  }

  void file(Path arrival, List<InboxStore.Receipt> receipts) throws IOException {
    for (InboxStore.Receipt receipt : receipts) {
      Path folder =
          receipt.report() == null
              ? home.resolve("inbox-archive").resolve(name(arrival))
              : setAside(arrival);
      String report = receipt.report() == null ? receipt.loadReport() : receipt.report();
      if (report != null) {
        WholeFile.write(folder.resolve(receipt.name() + ".report.txt"), report + "\n");
      }
      if (Files.exists(arrival.resolve(receipt.name()), LinkOption.NOFOLLOW_LINKS)) {
        Files.move(
            arrival.resolve(receipt.name()),
            Files.createDirectories(folder).resolve(receipt.name()),
            StandardCopyOption.REPLACE_EXISTING);
      }
    }
    Files.delete(arrival);
  }

  /** In order of name. Empty if there is no such folder. */
  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (NoSuchFileException e) {
      return List.of();
    }
  }

  static String name(Path path) {
    return String.valueOf(path.getFileName());
  }
}
