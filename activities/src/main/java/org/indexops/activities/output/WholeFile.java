package org.indexops.activities.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.indexops.db.Failures;

/**
 * Writes a file that appears whole or not at all, and is on the disk before the store is told so.
 * One writer at a time.
 */
public final class WholeFile {
  private WholeFile() {}

  public static void write(Path target, String text) {
    Path folder = requireNonNull(target.toAbsolutePath().getParent());
    Path partial = folder.resolve("." + target.getFileName() + ".partial");
    try {
      Files.createDirectories(folder);
      Files.writeString(partial, text);
      force(partial);
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      force(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot write %s: %s".formatted(target, Failures.describe(e)), e);
    }
  }

  private static void force(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      channel.force(true);
    }
  }
}
