package org.indexops.db;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Brings a store's schema up to this release's, and never touches a later one. */
public final class Migrations {
  private Migrations() {}

  /** The versions that this release would apply to a database, oldest first. */
  public static List<String> pending(DataSource source) {
    return versions(source, MigrationInfoService::pending);
  }

  /** A store's versions, oldest first. */
  public static List<String> applied(DataSource source) {
    return versions(source, MigrationInfoService::applied);
  }

  static void apply(DataSource source) {
    applyUpTo(source, "latest");
  }

  public static void applyUpTo(DataSource source, String version) {
    try {
      Flyway flyway = flyway(source).target(version).load();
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

  private static List<String> versions(
      DataSource source, Function<MigrationInfoService, MigrationInfo[]> which) {
    try {
      return Stream.of(which.apply(flyway(source).load().info()))
          .map(MigrationInfo::getVersion)
          .filter(Objects::nonNull)
          .sorted()
          .map(Object::toString)
          .toList();
    } catch (FlywayException e) {
      throw new StoreException("Cannot open the store: " + e.getMessage(), e);
    }
  }

  private static FluentConfiguration flyway(DataSource source) {
    return Flyway.configure()
        .dataSource(source)
        .locations("classpath:org/indexops/db/migration")
        .failOnMissingLocations(true);
  }
}
