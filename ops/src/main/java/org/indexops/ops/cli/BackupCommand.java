package org.indexops.ops.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.indexops.db.backup.Backup;
import org.indexops.db.backup.Manifest;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Fault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code indexops backup}. */
@Command(name = "backup", description = "Writes a store and its home's configuration to one file.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class BackupCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The archive to write, which must not exist.")
  private Path file;

  @Mixin private HomeOptions options;

  @Override
  public Integer call() {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.exists(file)
        || folder == null
        || !Files.isDirectory(folder)
        || !Files.isWritable(folder)) {
      throw new BadInputException(
          Fault.inFile(file.toString(), "expected a new file in a folder that can be written"));
    }
    Path home = options.homeOrDefault();
    try (UnopenedStore store = UnopenedStore.existing(home)) {
      Manifest manifest =
          Backup.write(store.source(), configuration(options.configurationFolder(home)), file);
      spec.commandLine()
          .getOut()
          .printf(
              Locale.ROOT,
              "Wrote %s: %,d rows, %d configuration files, audit head %s%n",
              file,
              manifest.rows(),
              manifest.files().size(),
              manifest.auditHead());
      if (manifest.auditBreak() != null) {
        spec.commandLine()
            .getErr()
            .println(
                "The audit trail is broken, and was copied as it is. " + manifest.auditBreak());
        return ExitCodes.FAILED;
      }
      return ExitCodes.DONE;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write %s: %s".formatted(file, e), e);
    }
  }

  /** The home's YAML files, calendars and templates. */
  private static SortedMap<String, Path> configuration(Path home) throws IOException {
    SortedMap<String, Path> files = new TreeMap<>();
    for (String name : List.of("", "calendars/", "templates/")) {
      if (Files.isDirectory(home.resolve(name))) {
        try (Stream<Path> found =
            Files.walk(
                home.resolve(name),
                name.isEmpty() ? 1 : Integer.MAX_VALUE,
                FileVisitOption.FOLLOW_LINKS)) {
          found
              .filter(Files::isRegularFile)
              .forEach(path -> files.put(home.relativize(path).toString(), path));
        }
      }
    }
    files
        .keySet()
        .removeIf(
            path -> ("/" + path).contains("/.") || !(path.contains("/") || path.endsWith(".yaml")));
    return files;
  }
}
