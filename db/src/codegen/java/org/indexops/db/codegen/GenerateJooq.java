package org.indexops.db.codegen;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jooq.codegen.GenerationTool;
import org.jooq.meta.jaxb.Configuration;
import org.jooq.meta.jaxb.Database;
import org.jooq.meta.jaxb.Generate;
import org.jooq.meta.jaxb.Generator;
import org.jooq.meta.jaxb.Target;

/**
 * Migrates a throw-away PostgreSQL and generates jOOQ's types from it. The build runs this file
 * from source, before the module's own classes exist.
 */
public final class GenerateJooq {
  private GenerateJooq() {}

  /** Takes the folder of migrations and the build folder. */
  public static void main(String[] args) throws Exception {
    Path migrations = Path.of(args[0]);
    Path work = Files.createDirectories(Path.of(args[1], "codegen"));
    Path sources = Path.of(args[1], "generated-sources", "jooq");
    Path stamp = work.resolve("migrations.sha256");
    String hash = hash(migrations);
    if (Files.isDirectory(sources) && Files.exists(stamp) && Files.readString(stamp).equals(hash)) {
      return;
    }
    Files.deleteIfExists(stamp);
    try (EmbeddedPostgres server = start(work)) {
      DataSource database =
          server.getPostgresDatabase(
              Map.of("password", Files.readString(work.resolve("password"))));
      Flyway.configure()
          .dataSource(database)
          .locations("filesystem:" + migrations)
          .load()
          .migrate();
      generate(database, sources);
    }
    Files.writeString(stamp, hash);
  }

  private static EmbeddedPostgres start(Path work) throws IOException {
    Files.setPosixFilePermissions(work, PosixFilePermissions.fromString("rwx------"));
    String password = UUID.randomUUID().toString();
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    return EmbeddedPostgres.builder()
        .setOverrideWorkingDirectory(work.resolve("binaries").toFile())
        .setPort(port)
        .setPGStartupWait(Duration.ofMinutes(2))
        .setLocaleConfig("locale", "C")
        .setLocaleConfig("auth", "scram-sha-256")
        .setLocaleConfig("pwfile", Files.writeString(work.resolve("password"), password).toString())
        .setConnectConfig("password", password)
        .setServerConfig("listen_addresses", "127.0.0.1")
        .setServerConfig("unix_socket_directories", "")
        .start();
  }

  private static void generate(DataSource database, Path sources) throws Exception {
    GenerationTool tool = new GenerationTool();
    tool.setDataSource(database);
    tool.run(
        new Configuration()
            .withGenerator(
                new Generator()
                    .withDatabase(
                        new Database()
                            .withInputSchema("public")
                            .withOutputSchemaToDefault(true)
                            .withIncludeRoutines(false)
                            .withExcludes("flyway_schema_history"))
                    .withGenerate(
                        new Generate()
                            .withJavaTimeTypes(true)
                            // Nothing uses these, and every build would compile them.
                            .withIndexes(false)
                            .withJavadoc(false)
                            .withWhereMethodOverrides(false)
                            .withRenameMethodOverrides(false)
                            .withImplicitJoinPathsToOne(false)
                            .withImplicitJoinPathsToMany(false))
                    .withTarget(
                        new Target()
                            .withPackageName("org.indexops.db.jooq")
                            .withDirectory(sources.toString()))));
  }

  private static String hash(Path migrations) throws IOException, NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    try (Stream<Path> files = Files.list(migrations)) {
      for (Path file : files.sorted().toList()) {
        digest.update(file.getFileName().toString().getBytes(StandardCharsets.UTF_8));
        digest.update(Files.readAllBytes(file));
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
