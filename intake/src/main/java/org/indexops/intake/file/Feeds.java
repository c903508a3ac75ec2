package org.indexops.intake.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.indexops.intake.Faults;
import org.indexops.intake.table.InputTable;

/** A folder's feeds. For one file and table, the first that names the file applies. */
record Feeds(List<Feed> all) {
  static Feeds in(Path folder, Faults faults) {
    Path file = folder.resolve(FeedsFile.NAME);
    return new Feeds(Files.exists(file) ? FeedsFile.read(file, faults) : List.of());
  }

  Optional<Feed> claiming(String file, InputTable<?> table) {
    return all.stream().filter(feed -> feed.table() == table && feed.claims(file)).findFirst();
  }

  boolean anyClaims(String file) {
    return all.stream().anyMatch(feed -> feed.claims(file));
  }

  Feed of(String file, InputTable<?> table) {
    return claiming(file, table)
        .or(() -> Optional.of(Feed.ECB).filter(ecb -> ecb.table() == table && ecb.claims(file)))
        .or(
            () ->
                all.stream()
                    .filter(feed -> feed.table() == table && feed.files() == null)
                    .findFirst())
        .orElseGet(() -> Feed.plain(table));
  }
}
