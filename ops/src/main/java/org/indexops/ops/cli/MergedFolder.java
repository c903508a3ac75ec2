package org.indexops.ops.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.indexops.db.FolderTree;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Fault;
import org.indexops.intake.file.FeedsFile;
import org.indexops.intake.file.UnreadFiles;

/** Several paths seen as one input folder, so that they load together or not at all. */
record MergedFolder(Path folder, boolean temporary) implements AutoCloseable {

  static MergedFolder of(List<Path> paths) throws IOException {
    if (paths.size() == 1 && Files.isDirectory(paths.get(0))) {
      return new MergedFolder(paths.get(0), false);
    }
    Map<Path, Path> byName = new HashMap<>();
    List<Path> subFolders = new ArrayList<>();
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new BadInputException(Fault.inFile(path.toString(), "expected a file or a folder"));
      }
      try (Stream<Path> files = Files.isDirectory(path) ? Files.list(path) : withItsFeeds(path)) {
        for (Path file : files.toList()) {
          if (Files.isDirectory(file)) {
            subFolders.add(file);
            continue;
          }
          if (!Files.isRegularFile(file)) {
            throw new BadInputException(
                Fault.inFile(file.toString(), "expected a file that can be read"));
          }
          Path other = byName.putIfAbsent(file.getFileName(), file);
          if (other != null && !Files.isSameFile(other, file)) {
            throw new BadInputException(
                Fault.inFile(file.toString(), "has the same name as " + other + "; rename one"));
          }
        }
      }
    }
    Path folder = Files.createTempDirectory("indexops-load");
    for (Path file : byName.values()) {
      link(folder.resolve(file.getFileName()), file);
    }
    for (Path subFolder : subFolders) {
      UnreadFiles.standIn(subFolder, folder);
    }
    return new MergedFolder(folder, true);
  }

  /** By a link, the load can tell a new version of a file from a namesake in another folder. */
  private static void link(Path link, Path file) throws IOException {
    try {
      Files.createSymbolicLink(link, file.toAbsolutePath().normalize());
    } catch (UnsupportedOperationException | FileSystemException e) {
      Files.copy(file, link);
    }
  }

  /** Without the feeds beside it, a vendor's file would be ignored or read in another way. */
  private static Stream<Path> withItsFeeds(Path file) {
    return Stream.of(file, file.resolveSibling(FeedsFile.NAME)).filter(Files::exists);
  }

  @Override
  public void close() throws IOException {
    if (temporary) {
      FolderTree.delete(folder);
    }
  }
}
