package org.indexops.db.embedded;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.UUID;
import org.indexops.db.StoreException;

/** One server's data and password, and the settings that it starts with. */
record ServerFolder(Path path, boolean durable) {
  Path data() {
    return path.resolve("data");
  }

  String password() throws IOException {
    Path file = path.resolve("password");
    if (!Files.exists(file)) {
      if (initialised()) {
        throw new StoreException(
            "%s is missing. Restore it from a backup of the home folder.".formatted(file));
      }
      Path draft =
          Files.createTempFile(
              path,
              "password",
              null,
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      Files.writeString(
          draft, UUID.randomUUID().toString(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
    return Files.readString(file).strip();
  }

  /** The caller holds the folder's lock. */
  EmbeddedPostgres start() throws IOException {
    OrphanedServer.stop(data());
    // Its process id may since have gone to another process, and PostgreSQL would then not start.
    Files.deleteIfExists(data().resolve("postmaster.pid"));
    PrivateFolders.create(data());
    String flush = durable ? "on" : "off";
    return EmbeddedPostgres.builder()
        // The library makes this folder world-writable; its parent keeps others out.
        .setOverrideWorkingDirectory(PrivateFolders.temporary().resolve("binaries").toFile())
        .setDataDirectory(data())
        .setCleanDataDirectory(false)
        .setRegisterShutdownHook(false)
        .setPGStartupWait(Duration.ofMinutes(2))
        .setPort(freePort())
        .setConnectConfig("password", password())
        // Each "locale" setting is an option of initdb, and the last --auth wins.
        .setLocaleConfig("locale", "C")
        .setLocaleConfig("auth", "scram-sha-256")
        .setLocaleConfig("pwfile", path.resolve("password").toString())
        .setServerConfig("listen_addresses", "127.0.0.1")
        .setServerConfig("unix_socket_directories", "")
        .setServerConfig("fsync", flush)
        .setServerConfig("synchronous_commit", flush)
        .setServerConfig("full_page_writes", flush)
        .setServerConfig("work_mem", "32MB")
        .start();
  }

  private boolean initialised() {
    return Files.exists(data().resolve("PG_VERSION"));
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
