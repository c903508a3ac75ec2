package org.indexops.ops.delivery;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import org.indexops.activities.alert.Alerts;
import org.indexops.activities.family.Families;
import org.indexops.activities.output.OutputFolder;
import org.indexops.activities.output.WholeFile;
import org.indexops.db.Database;
import org.indexops.db.alert.Alert;
import org.indexops.db.daily.ClientFileStore;
import org.indexops.db.schedule.LiveStore;
import org.jooq.DSLContext;

/**
 * Writes the stored client files to a folder. After a crash a file may be written again, with the
 * same name and bytes.
 */
public record ClientFolder(Database database, Families families, Path folder) implements Runnable {
  @Override
  public void run() {
    if (new LiveStore(database.reader()).clockOffset().isPresent()) {
      return;
    }
    try {
      boolean more = true;
      while (more) {
        more = database.transaction(this::writeNext);
      }
    } catch (UncheckedIOException e) {
      database.write(
          sql -> {
            Instant now = families.clock().now(sql);
            Alerts.raise(
                sql,
                new Alert(
                    null,
                    Alert.Kind.STOPPED,
                    "client-files " + LocalDate.ofInstant(now, ZoneOffset.UTC),
                    e.getMessage()
                        + ". The client files are kept, and written once that is mended.",
                    now));
          });
    }
  }

  private boolean writeNext(DSLContext sql) {
    Optional<ClientFileStore.ClientFile> next = new ClientFileStore(sql).takeUnwritten();
    next.ifPresent(
        file ->
            WholeFile.write(
                folder
                    .resolve(OutputFolder.safeName(file.family().value()))
                    .resolve(file.date().toString())
                    .resolve(file.name()),
                file.content()));
    return next.isPresent();
  }
}
