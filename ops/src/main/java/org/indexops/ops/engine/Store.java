package org.indexops.ops.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.indexops.db.Database;
import org.indexops.db.embedded.EmbeddedDatabase;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Fault;
import org.jspecify.annotations.Nullable;

/** An open database, and the embedded server under it if there is one. */
public record Store(Database database, @Nullable EmbeddedDatabase server) implements AutoCloseable {
  public static final String URL_VARIABLE = "INDEXOPS_DATABASE_URL";

  public static Optional<String> externalUrl() {
    return Optional.ofNullable(System.getenv(URL_VARIABLE)).filter(url -> !url.isBlank());
  }

  /**
   * The external database if one is named, else the home's, else one that is thrown away when it is
   * closed.
   */
  public static Store open(Optional<Path> home) {
    if (externalUrl().isPresent()) {
      return new Store(Database.open(externalUrl().get()), null);
    }
    return embedded(home);
  }

  /** On a server of its own, which is deleted when the store is closed. */
  public static Store throwAway() {
    return embedded(Optional.empty());
  }

  public static Store embedded(Optional<Path> home) {
    EmbeddedDatabase server =
        home.map(EmbeddedDatabase::inHome).orElseGet(EmbeddedDatabase::throwAway);
    try {
      return new Store(Database.open(server.dataSource()), server);
    } catch (RuntimeException e) {
      server.close();
      throw e;
    }
  }

  /**
   * For commands that only make sense on a store that has been used. It joins the database of a
   * running service.
   */
  public static Store existing(Path home) {
    // A rehearsal keeps its database outside its home.
    if (externalUrl().isEmpty()
        && !Files.isDirectory(home.resolve("postgres"))
        && ServiceFile.databaseUrl(home).isEmpty()) {
      throw new BadInputException(
          Fault.inFile(
              home.toString(),
              "expected a home folder that a run, a load or the service has used"));
    }
    return joinedOrOpened(home);
  }

  /** The database of the service that has the home open, if one has; otherwise as {@link #open}. */
  public static Store joinedOrOpened(Path home) {
    return ServiceFile.databaseUrl(home)
        .map(url -> new Store(Database.open(url), null))
        .orElseGet(() -> open(Optional.of(home)));
  }

  @Override
  public void close() {
    try (server) {
      database.close();
    }
  }
}
