package org.indexops.ops.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.indexops.db.FolderTree;
import org.indexops.db.audit.Verification;
import org.indexops.db.backup.Archive;
import org.indexops.db.backup.Restore;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Fault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code indexops restore}. */
@Command(
    name = "restore",
    description =
        "Restores a backup into an empty home, or into the empty database at INDEXOPS_DATABASE_URL.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class RestoreCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "An archive that backup wrote.")
  private Path file;

  @Option(
      names = "--home",
      required = true,
      paramLabel = "HOME",
      description =
          "A new or empty folder. With an external database it gets only the configuration.")
  private Path home;

  @Override
  public Integer call() {
    try (Archive archive = Archive.open(file)) {
      requireEmptyHome();
      Files.createDirectories(home);
      Verification trail = restore(archive);
      PrintWriter out = spec.commandLine().getOut();
      out.printf(
          Locale.ROOT,
          "Restored %,d rows and %d configuration files%n",
          archive.manifest().rows(),
          archive.manifest().files().size());
      if (!trail.intact()) {
        spec.commandLine()
            .getErr()
            .println("The audit trail is broken. " + trail.broken().orElseThrow());
        return ExitCodes.FAILED;
      }
      out.println(
          "The audit trail is intact: %s entries, head %s"
              .formatted(trail.entries(), trail.headHash()));
      return ExitCodes.DONE;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot restore into %s: %s".formatted(home, e), e);
    }
  }

  /** An embedded store is built aside, so that a failure leaves no half of one to be opened. */
  private Verification restore(Archive archive) throws IOException {
    Path draft = Files.createTempDirectory(home, ".restoring");
    try {
      Verification trail;
      try (UnopenedStore store = UnopenedStore.of(draft)) {
        trail = new Restore(archive, store.source()).run(System.getProperty("user.name"));
      }
      archive.extractFiles(home);
      if (Files.exists(draft.resolve("postgres"))) {
        Files.move(draft.resolve("postgres"), home.resolve("postgres"));
      }
      return trail;
    } finally {
      FolderTree.delete(draft);
    }
  }

  private void requireEmptyHome() throws IOException {
    if (Files.exists(home)) {
      try (Stream<Path> files = Files.list(HomeOptions.requireFolder(home, "--home"))) {
        if (files.findAny().isPresent()) {
          throw new BadInputException(
              Fault.inFile(
                  home.toString(), "expected a new or empty folder; restoring overwrites nothing"));
        }
      }
    }
  }
}
