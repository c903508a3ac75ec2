package org.indexops.ops.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.indexops.activities.intake.BadInputException;
import org.indexops.activities.intake.Fault;
import org.indexops.db.Database;
import org.indexops.db.embedded.EmbeddedDatabase;

/** An open database, and the embedded server under it. */
public record Store(Database database, EmbeddedDatabase server) implements AutoCloseable {

  /** Without a home, the store is thrown away when it is closed. */
  public static Store open(Optional<Path> home) {
    EmbeddedDatabase server =
        home.map(EmbeddedDatabase::inHome).orElseGet(EmbeddedDatabase::throwAway);
    try {
      return new Store(Database.open(server.dataSource()), server);
    } catch (RuntimeException e) {
      server.close();
      throw e;
    }
  }

  /** For commands that only make sense on a store that has been used. */
  public static Store existing(Path home) {
    if (!Files.isDirectory(home.resolve("postgres"))) {
      throw new BadInputException(
          Fault.inFile(home.toString(), "expected a home folder that a run has used"));
    }
    return open(Optional.of(home));
  }

  @Override
  public void close() {
    try (server) {
      database.close();
    }
  }
}
