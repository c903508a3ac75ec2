package org.indexops.ops.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.indexops.activities.intake.BadInputException;
import org.indexops.activities.intake.Fault;

/** Several paths seen as one input folder, so that they load together or not at all. */
record Gathering(Path folder, boolean temporary) implements AutoCloseable {

  static Gathering of(List<Path> paths) throws IOException {
    if (paths.size() == 1 && Files.isDirectory(paths.get(0))) {
      return new Gathering(paths.get(0), false);
    }
    Map<Path, Path> byName = new HashMap<>();
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new BadInputException(Fault.inFile(path.toString(), "expected a file or a folder"));
      }
      try (Stream<Path> files = Files.isDirectory(path) ? Files.list(path) : Stream.of(path)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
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
      Files.copy(file, folder.resolve(file.getFileName()));
    }
    return new Gathering(folder, true);
  }

  @Override
  public void close() throws IOException {
    if (temporary) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }
}
