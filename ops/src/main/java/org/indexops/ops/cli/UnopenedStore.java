package org.indexops.ops.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import javax.sql.DataSource;
import org.indexops.db.Database;
import org.indexops.db.embedded.EmbeddedDatabase;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Fault;
import org.indexops.ops.engine.ServiceFile;
import org.indexops.ops.engine.Store;
import org.jspecify.annotations.Nullable;

/** The external database if one is named, or else a home's, at whatever schema version it has. */
record UnopenedStore(DataSource source, @Nullable EmbeddedDatabase server)
    implements AutoCloseable {
  static UnopenedStore of(Path home) {
    return Store.externalUrl()
        .map(url -> new UnopenedStore(Database.source(url), null))
        .orElseGet(
            () -> {
              EmbeddedDatabase server = EmbeddedDatabase.inHome(home);
              return new UnopenedStore(server.dataSource(), server);
            });
  }

  static UnopenedStore existing(Path home) {
    if (Store.externalUrl().isEmpty() && !Files.isDirectory(home.resolve("postgres"))) {
      throw new BadInputException(
          Fault.inFile(home.toString(), "expected a home folder that holds a store"));
    }
    return ServiceFile.databaseUrl(home)
        .map(url -> new UnopenedStore(Database.source(url), null))
        .orElseGet(() -> of(home));
  }

  @Override
  public void close() {
    if (server != null) {
      server.close();
    }
  }
}
