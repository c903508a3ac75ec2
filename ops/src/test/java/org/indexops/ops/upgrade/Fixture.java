package org.indexops.ops.upgrade;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.indexops.ops.Output;
import org.indexops.ops.live.LiveFixture;

/** A store as one release left it, with what that release exported from it then and later. */
record Fixture(Path folder) {
  static final Path ALL = Path.of("src/test/resources/releases");
  static final Path MIGRATIONS = Path.of("../db/src/main/resources/org/indexops/db/migration");

  static final String STORE = "store.zip";
  static final String EXPORT = "export.zip";
  static final String CONTINUED_EXPORT = "continued-export.zip";
  static final String CHECKSUMS = "migrations.sha256";

  /** Each row is a decision, a {@code load} of one of the fixture's files, or a {@code wait}. */
  static final String CONTINUATION = "continuation.csv";

  static List<Fixture> all() throws IOException {
    try (Stream<Path> releases = Files.list(ALL)) {
      return releases.sorted().map(Fixture::new).toList();
    }
  }

  /** The store on a new database, migrated, at the instant of its backup. */
  LiveFixture open(Path scratch) throws IOException {
    return LiveFixture.restored(scratch, folder.resolve(STORE), continuation().get(0).get("at"));
  }

  void carryOn(LiveFixture fixture) {
    Output files = new Output(folder);
    String now = continuation().get(0).get("at");
    fixture.downUntil(now);
    for (Map<String, String> row : continuation()) {
      if (!row.get("at").equals(now)) {
        now = row.get("at");
        fixture.until(now);
      }
      String arguments = row.get("arguments");
      switch (row.get("verb")) {
        case "wait" -> {}
        case "load" -> fixture.load(Map.of(arguments, files.text(arguments)));
        default -> fixture.accepts(row.get("actor"), row.get("verb"), arguments);
      }
    }
  }

  FileSystem zip(String name) throws IOException {
    return FileSystems.newFileSystem(folder.resolve(name));
  }

  private List<Map<String, String>> continuation() {
    return new Output(folder).table(CONTINUATION);
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
