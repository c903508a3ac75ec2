package org.indexops.ops.inbox;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.indexops.intake.file.FeedsFile;
import org.jspecify.annotations.Nullable;

/**
 * Tells finished files from those still being written, by watching them. A sender's clock is not
 * trusted.
 */
final class FinishedFiles {
  /**
   * How long finished files wait for one that keeps changing, and how long one that is cut short
   * may stay so.
   */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private static final Pattern IN_TRANSIT =
      Pattern.compile("(?i).*\\.(part|partial|filepart|tmp|crdownload)");
  private static final Pattern TEXT = Pattern.compile("(?i).*\\.[ct]sv");

  private record Mark(Path file, long size, FileTime modified, @Nullable Object key) {}

  private record Seen(List<Mark> marks, Instant since) {}

  private final Duration quiet;
  private Map<Path, Seen> seen = Map.of();

  FinishedFiles(Duration quiet) {
    this.quiet = quiet;
  }

  /** The entries to take now. Empty while more are on their way that may belong with them. */
  Optional<List<Path>> ready(List<Path> entries, Instant now) {
    Map<Path, Seen> current = new TreeMap<>();
    for (Path entry : entries) {
      if (!isHidden(entry)) {
        List<Mark> marks = marks(entry);
        Seen before = seen.get(entry);
        current.put(
            entry, before != null && before.marks().equals(marks) ? before : new Seen(marks, now));
      }
    }
    seen = current;
    List<Path> ready = new ArrayList<>();
    boolean changing = false;
    boolean overdue = false;
    for (Map.Entry<Path, Seen> entry : current.entrySet()) {
      Duration still = Duration.between(entry.getValue().since(), now);
      boolean waited = still.compareTo(quiet.plus(PATIENCE)) >= 0;
      List<Path> files = entry.getValue().marks().stream().map(Mark::file).toList();
      if (still.compareTo(quiet) < 0) {
        changing = true;
      } else if (!files.isEmpty()
          && !InboxFolders.name(entry.getKey()).equals(FeedsFile.NAME)
          && !isInTransit(entry.getKey())
          && files.stream().noneMatch(FinishedFiles::isInTransit)
          && (waited || files.stream().noneMatch(FinishedFiles::isCutShort))) {
        ready.add(entry.getKey());
        overdue |= waited;
      }
    }
    return changing && !overdue ? Optional.empty() : Optional.of(ready);
  }

  /** A last line without its line break may hold half a number. */
  static boolean isCutShort(Path file) {
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      if (channel.size() < 2) {
        return true;
      }
      ByteBuffer end = ByteBuffer.allocate(2);
      channel.position(channel.size() - 2).read(end);
      // UTF-16 may put a zero after the line break.
      byte last = end.get(1) == 0 ? end.get(0) : end.get(1);
      return TEXT.matcher(InboxFolders.name(file)).matches() && last != '\n' && last != '\r';
    } catch (IOException e) {
      // The load says why it cannot be read.
      return false;
    }
  }

  static boolean isHidden(Path entry) {
    return InboxFolders.name(entry).startsWith(".") || InboxFolders.name(entry).startsWith("~$");
  }

  private static boolean isInTransit(Path file) {
    return IN_TRANSIT.matcher(InboxFolders.name(file)).matches();
  }

  private static List<Mark> marks(Path entry) {
    List<Mark> marks = new ArrayList<>();
    try {
      for (Path file : Files.isDirectory(entry) ? InboxFolders.list(entry) : List.of(entry)) {
        BasicFileAttributes is =
            Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        marks.add(new Mark(file, is.size(), is.lastModifiedTime(), is.fileKey()));
      }
      return marks;
    } catch (IOException e) {
      // It was renamed or taken meanwhile.
      return List.of();
    }
  }
}
