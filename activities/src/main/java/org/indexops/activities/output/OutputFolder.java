package org.indexops.activities.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.indexops.db.Failures;

/** A folder in which each file appears whole or not at all. */
public record OutputFolder(Path path) {
  /** Writes one file's text. */
  @FunctionalInterface
  public interface Contents {
    void write(Writer out) throws IOException;
  }

  public void write(String name, Contents contents) {
    Path target = path.resolve(name);
    Path partial = target.resolveSibling("." + target.getFileName() + ".partial");
    try {
      Files.createDirectories(target.getParent());
      try (Writer out = Files.newBufferedWriter(partial, StandardCharsets.UTF_8)) {
        contents.write(out);
      }
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot write %s: %s".formatted(target, Failures.describe(e)), e);
    }
  }

  public void table(String name, List<String> header, Consumer<CsvOut> rows) {
    write(
        name,
        out -> {
          try (CsvOut csv = new CsvOut(out, header.toArray(String[]::new))) {
            rows.accept(csv);
          }
        });
  }

  /**
   * An id as part of a file name. Ids that differ give names that differ, even where case is
   * ignored.
   */
  public static String safeName(String id) {
    String safe = id.replaceAll("[^A-Za-z0-9_-]", "_");
    boolean plain = safe.equals(id) && id.equals(id.toUpperCase(Locale.ROOT)) && id.length() <= 60;
    return plain
        ? id
        : safe.substring(0, Math.min(safe.length(), 60)) + "~" + Digest.of(id).substring(0, 8);
  }

  public void createFolder(String name) {
    try {
      Files.createDirectories(path.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot create %s: %s".formatted(path.resolve(name), Failures.describe(e)), e);
    }
  }
}
