package org.indexops.db.embedded;

import java.util.UUID;
import org.postgresql.ds.PGSimpleDataSource;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * PostgreSQL in Docker, with the version and settings of a throw-away {@link EmbeddedDatabase}.
 * Testcontainers removes it when the JVM ends.
 */
final class ContainerDatabase {
  static final String VERSION = "17.6";

  private final PostgreSQLContainer container =
      new PostgreSQLContainer("postgres:" + VERSION)
          .withUsername("postgres")
          .withPassword(UUID.randomUUID().toString());

  ContainerDatabase() {
    container.addEnv("POSTGRES_INITDB_ARGS", "--locale=C --encoding=UTF8");
    container.setCommand(
        "postgres -c fsync=off -c synchronous_commit=off -c full_page_writes=off -c work_mem=32MB -c max_connections=300");
    container.start();
  }

  PGSimpleDataSource dataSource(String name) {
    PGSimpleDataSource source = new PGSimpleDataSource();
    source.setUrl(
        "jdbc:postgresql://127.0.0.1:%s/%s"
            .formatted(container.getMappedPort(PostgreSQLContainer.POSTGRESQL_PORT), name));
    source.setUser(container.getUsername());
    source.setPassword(container.getPassword());
    return source;
  }
}
