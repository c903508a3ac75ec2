package org.indexops.ops.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Fault;
import org.indexops.ops.settings.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where the store and the configuration are. */
public final class HomeOptions {
  @Option(
      names = "--home",
      paramLabel = "HOME",
      description =
          "The folder that keeps the store and the configuration. Default: INDEXOPS_HOME, or else ~/.indexops. For run and calendar there is no default.")
  private @Nullable Path home;

  @Option(
      names = "--config",
      paramLabel = "DIR",
      description = "The folder with settings.yaml, calendars/ and templates/. Default: the home.")
  private @Nullable Path config;

  /** The folder need not exist yet. */
  public Optional<Path> home() {
    if (home != null && Files.exists(home)) {
      requireFolder(home, "--home");
    }
    return Optional.ofNullable(home);
  }

  /** For the commands that always work on a home. */
  public Path homeOrDefault() {
    return home()
        .or(
            () ->
                Optional.ofNullable(System.getenv("INDEXOPS_HOME"))
                    .filter(path -> !path.isBlank())
                    .map(Path::of))
        .orElseGet(() -> Path.of(System.getProperty("user.home"), ".indexops"));
  }

  Path configurationFolder(Path home) {
    return config != null ? requireFolder(config, "--config") : home;
  }

  public Configuration configurationOf(Path folder) {
    return config != null ? configuration() : Configuration.read(folder);
  }

  public Configuration configuration() {
    if (config != null) {
      return Configuration.read(requireFolder(config, "--config"));
    }
    return home().map(Configuration::read).orElseGet(Configuration::builtIn);
  }

  static Path requireFolder(Path path, String given) {
    if (!Files.isDirectory(path)) {
      throw new BadInputException(Fault.inFile(path.toString(), "expected a folder as " + given));
    }
    return path;
  }
}
