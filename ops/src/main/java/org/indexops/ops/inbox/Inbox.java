package org.indexops.ops.inbox;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.indexops.activities.load.FolderLoader;
import org.indexops.activities.step.StepLog;
import org.indexops.db.input.InboxStore;

/** Looks at a home's inbox once each time that it is run. */
public final class Inbox {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss.SSS'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final FolderLoader loads;
  private final InboxFolders folders;
  private final FinishedFiles settling;
  private final Clock wall;
  private final StepLog log;

  /** {@code quiet} is how long a file must stay unchanged before it is read. */
  public Inbox(FolderLoader loads, Path home, Duration quiet, Clock wall, StepLog log) {
    this.loads = loads;
    this.wall = wall;
    this.log = log;
    folders = new InboxFolders(home);
    settling = new FinishedFiles(quiet);
  }

  /** Answers whether it dealt with any file. */
  public boolean look() {
    try {
      Files.createDirectories(folders.inbox());
      Optional<List<Path>> ready =
          settling.ready(InboxFolders.list(folders.inbox()), wall.instant());
      if (ready.orElse(List.of()).isEmpty() && InboxFolders.list(folders.taken()).isEmpty()) {
        return false;
      }
      return loads.database().transaction(sql -> new InboxStore(sql).tryLock() && takeAndLoad());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean takeAndLoad() {
    try {
      // Another service may have taken files since the last look, and new ones may have their
      // names.
      Optional<List<Path>> ready =
          settling.ready(InboxFolders.list(folders.inbox()), wall.instant());
      if (ready.isPresent()) {
        folders.take(
            ready.get(),
            () ->
                STAMP.format(wall.instant()) + "-" + UUID.randomUUID().toString().substring(0, 8));
      }
      List<Path> arrivals = folders.arrivals();
      for (Path arrival : arrivals) {
        folders.file(arrival, new InboxBatch(loads, folders, arrival, log).load());
      }
      return !arrivals.isEmpty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
