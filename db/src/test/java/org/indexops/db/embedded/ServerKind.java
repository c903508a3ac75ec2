package org.indexops.db.embedded;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.postgresql.ds.PGSimpleDataSource;

/** Where the tests' PostgreSQL runs. */
enum ServerKind {
  DOCKER,
  EMBEDDED;

  private static final String PROPERTY = "indexops.test.database";
  private static final String VARIABLE = "INDEXOPS_TEST_DATABASE";

  static ServerKind chosen() {
    return of(
        System.getProperty(PROPERTY, System.getenv().getOrDefault(VARIABLE, "")),
        () -> LocalDocker.ofThisMachine().answers());
  }

  static ServerKind of(String setting, BooleanSupplier dockerAnswers) {
    return switch (setting) {
      case "", "auto" -> dockerAnswers.getAsBoolean() ? DOCKER : EMBEDDED;
      case "embedded" -> EMBEDDED;
      case "docker" -> {
        if (!dockerAnswers.getAsBoolean()) {
          throw new IllegalStateException(
              "%s or %s asks for Docker, but no Docker engine answers on this machine."
                  .formatted(PROPERTY, VARIABLE));
        }
        yield DOCKER;
      }
      default ->
          throw new IllegalArgumentException(
              "Expected auto, docker or embedded as %s or %s, but found '%s'."
                  .formatted(PROPERTY, VARIABLE, setting));
    };
  }

  /**
   * Starts a server that ends with the JVM. Gives a superuser's connections to a named database.
   */
  Function<String, PGSimpleDataSource> start() {
    return switch (this) {
      case DOCKER -> new ContainerDatabase()::dataSource;
      case EMBEDDED -> EmbeddedDatabase.throwAway()::dataSource;
    };
  }
}
