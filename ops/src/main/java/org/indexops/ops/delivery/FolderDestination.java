package org.indexops.ops.delivery;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.UUID;
import org.indexops.activities.output.OutputFolder;
import org.indexops.activities.output.WholeFile;
import org.indexops.db.delivery.Channel;
import org.indexops.db.delivery.Message;

/** A sub-folder for each audience. A repeat writes the same files again. */
record FolderDestination(Path root) implements Destination {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  @Override
  public Channel channel() {
    return Channel.FOLDER;
  }

  /** Each worker may know the folder by another path. */
  @Override
  public String address() {
    return "folder";
  }

  @Override
  public void send(UUID id, Message message) {
    Path audience = root.resolve(message.audience().code());
    Path folder =
        message.portfolio() == null
            ? audience
            : audience.resolve(OutputFolder.safeName(message.portfolio()));
    String stem = STAMP.format(message.notBefore()) + "-" + id;
    if (message.html() != null) {
      WholeFile.write(folder.resolve(stem + ".html"), message.html());
    }
    WholeFile.write(folder.resolve(stem + ".txt"), message.text());
  }
}
