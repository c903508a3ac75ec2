package org.indexops.db;

import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;

/** Brings a store's schema up to this release's, and never touches a later one. */
final class Migrations {
  private Migrations() {}

  static void apply(DataSource source) {
    try {
      Flyway flyway =
          Flyway.configure()
              .dataSource(source)
              .locations("classpath:org/indexops/db/migration")
              .failOnMissingLocations(true)
              .load();
      for (MigrationInfo applied : flyway.info().applied()) {
        if (applied.getState() == MigrationState.FUTURE_SUCCESS
            || applied.getState() == MigrationState.FUTURE_FAILED) {
          throw new StoreException(
              "This store has schema version %s, from a newer release of indexops. Upgrade indexops to open it."
                  .formatted(applied.getVersion()));
        }
      }
      flyway.migrate();
    } catch (FlywayException e) {
      throw new StoreException("Cannot open the store: " + e.getMessage(), e);
    }
  }
}
