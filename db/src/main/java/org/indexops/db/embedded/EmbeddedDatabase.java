package org.indexops.db.embedded;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.indexops.db.FolderTree;
import org.indexops.db.StoreException;
import org.postgresql.ds.PGSimpleDataSource;

/** A running PostgreSQL that this process owns. It stops when closed, or when the JVM exits. */
public final class EmbeddedDatabase implements AutoCloseable {
  private final ServerFolder folder;
  private final FolderLock lock;
  private final String password;
  private final EmbeddedPostgres server;
  private boolean closed;

  private EmbeddedDatabase(ServerFolder folder, FolderLock lock) throws IOException {
    this.folder = folder;
    this.lock = lock;
    this.password = folder.password();
    this.server = folder.start();
  }

  /** Keeps its data in {@code HOME/postgres}, flushed to disk at each commit. */
  public static EmbeddedDatabase inHome(Path home) {
    try {
      Path path = PrivateFolders.create(home.toAbsolutePath().resolve("postgres")).toRealPath();
      return start(new ServerFolder(path, true));
    } catch (IOException e) {
      throw new StoreException("Cannot use %s as a home folder: %s".formatted(home, e), e);
    }
  }

  /** Deletes its data when closed. */
  public static EmbeddedDatabase throwAway() {
    try {
      Path parent =
          PrivateFolders.create(PrivateFolders.temporary().resolve("throw-away")).toRealPath();
      removeAbandoned(parent);
      return start(new ServerFolder(Files.createTempDirectory(parent, "store"), false));
    } catch (IOException e) {
      throw new StoreException("Cannot create a temporary store: " + e, e);
    }
  }

  /** The server's own database, for {@link Database#open(DataSource)}. */
  public DataSource dataSource() {
    return dataSource("postgres");
  }

  /** The same database for another process. It holds the password. */
  public String url() {
    return "jdbc:postgresql://127.0.0.1:%s/postgres?user=postgres&password=%s"
        .formatted(server.getPort(), password);
  }

  PGSimpleDataSource dataSource(String name) {
    PGSimpleDataSource source = new PGSimpleDataSource();
    source.setUrl("jdbc:postgresql://127.0.0.1:" + server.getPort() + "/" + name);
    source.setUser("postgres");
    source.setPassword(password);
    return source;
  }

  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    try (lock) {
      server.close();
      // The library gives up after five seconds, which a large checkpoint can outlast.
      OrphanedServer.stop(folder.data());
      if (!folder.durable()) {
        FolderTree.delete(folder.path());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static EmbeddedDatabase start(ServerFolder folder) throws IOException {
    FolderLock lock =
        FolderLock.tryAcquire(folder.path())
            .orElseThrow(
                () ->
                    new StoreException(
                        "Another indexops process is using the home folder %s. Wait for it to end, or use another home."
                            .formatted(folder.path().getParent())));
    try {
      EmbeddedDatabase started = new EmbeddedDatabase(folder, lock);
      Runtime.getRuntime().addShutdownHook(new Thread(started::close, "stop-postgres"));
      return started;
    } catch (IOException | RuntimeException e) {
      try (lock) {
        OrphanedServer.stop(folder.data());
      }
      throw e instanceof StoreException explained
          ? explained
          : new StoreException(cannotStart(e), e);
    }
  }

  private static String cannotStart(Exception cause) {
    String message = "Cannot start the embedded PostgreSQL: " + cause.getMessage();
    return "root".equals(System.getProperty("user.name"))
        ? message
            + "\nPostgreSQL refuses to run as root, so it is started through `unshare -U`, which some containers forbid. If that command fails here, run indexops as an ordinary user."
        : message;
  }

  private static void removeAbandoned(Path parent) throws IOException {
    try (Stream<Path> folders = Files.list(parent)) {
      // A folder gets its password only once its owner holds the lock.
      for (Path folder : folders.filter(path -> Files.exists(path.resolve("password"))).toList()) {
        try (FolderLock free = FolderLock.tryAcquire(folder).orElse(null)) {
          if (free != null) {
            OrphanedServer.stop(new ServerFolder(folder, false).data());
            FolderTree.delete(folder);
          }
        } catch (IOException | UncheckedIOException e) {
          // Another process is removing it at this moment. If not, the next start tries again.
        }
      }
    }
  }
}
