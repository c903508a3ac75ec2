package org.indexops.db.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.indexops.db.StoreException;

/** A server outlives an owner that was killed. Whoever next holds the folder's lock stops it. */
final class OrphanedServer {
  private OrphanedServer() {}

  static void stop(Path data) throws IOException {
    Path pidFile = data.resolve("postmaster.pid");
    if (!Files.exists(pidFile)) {
      return;
    }
    Optional<ProcessHandle> orphan =
        Files.readAllLines(pidFile).stream()
            .limit(1)
            .filter(line -> line.matches("[0-9]{1,18}"))
            .flatMap(line -> ProcessHandle.of(Long.parseLong(line)).stream())
            .filter(process -> serves(process, data))
            .findFirst();
    if (orphan.isPresent()) {
      stop(orphan.get(), data);
    }
  }

  /** After a reboot the process id may be anyone's. */
  private static boolean serves(ProcessHandle process, Path data) {
    return process
        .info()
        .commandLine()
        .filter(line -> line.contains("/bin/postgres -D " + data + " "))
        .isPresent();
  }

  private static void stop(ProcessHandle server, Path data) {
    // SIGTERM lets the server wait for its sessions, so those are ended too.
    server.destroy();
    server
        .children()
        .filter(child -> child.info().commandLine().orElse("").contains("127.0.0.1("))
        .forEach(ProcessHandle::destroy);
    Instant deadline = Instant.now().plusSeconds(60);
    // Not onExit: where nothing reaps orphans, a stopped server stays a zombie for ever.
    while (serves(server, data)) {
      if (Instant.now().isAfter(deadline)) {
        throw new StoreException(
            "An earlier run's PostgreSQL (process %s) still uses %s. Stop it and try again."
                .formatted(server.pid(), data));
      }
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
  }
}
