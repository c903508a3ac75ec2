package org.indexops.db.embedded;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One process's claim on a folder. The operating system drops it when the process dies. */
final class FolderLock implements Closeable {
  // Closing any channel on a file drops the process's lock on it, so a held file is never reopened.
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Empty if the folder is in use. */
  static synchronized Optional<FolderLock> tryAcquire(Path folder) throws IOException {
    Path file = folder.toRealPath().resolve("lock");
    if (HELD.contains(file)) {
      return Optional.empty();
    }
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (channel.tryLock() == null) {
      channel.close();
      return Optional.empty();
    }
    HELD.add(file);
    return Optional.of(new FolderLock(file, channel));
  }

  @Override
  public void close() throws IOException {
    channel.close();
    HELD.remove(file);
  }
}
