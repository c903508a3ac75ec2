package org.indexops.ops.upgrade;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.indexops.activities.output.Digest;
import org.indexops.db.access.Credential;
import org.indexops.db.access.Role;
import org.indexops.db.delivery.Channel;
import org.indexops.ops.Output;
import org.indexops.ops.delivery.DeliverySettings;
import org.indexops.ops.delivery.MessageSender;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.web.access.Tokens;
import org.indexops.ops.web.access.Users;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Records a release's {@link Fixture}, when asked with {@code -Dindexops.release=NAME}. */
@EnabledIfSystemProperty(named = "indexops.release", matches = ".+")
class FixtureRecorder {
  private static final String BACKED_UP_AT = "2024-06-04T12:00:00Z";
  private static final String LAST_PRICE = "2024-06-03";

  private static final String CONTINUATION =
      """
      at,actor,verb,arguments
      %1$s,,load,prices_june.csv
      %1$s,approver,review approve,index=CLASSIC period=2024-05 version=2
      %1$s,operator,closure reopen,country=JP date=2024-06-05
      2024-06-07T12:00:00Z,,load,prices_wrong_in_may.csv
      2024-06-07T12:00:00Z,approver,correction decide,index=WORLD number=2 choice=restate
      2024-06-22T12:00:00Z,,wait,
      """
          .formatted(BACKED_UP_AT);

  private final String release = System.getProperty("indexops.release");
  private final Path folder = Fixture.ALL.resolve(release);

  @Test
  void record(@TempDir Path scratch) throws IOException {
    Files.createDirectories(Fixture.ALL);
    // Fails if it exists: a release's fixture is never made again.
    Files.createDirectory(folder);
    Files.writeString(folder.resolve(Fixture.CHECKSUMS), checksums());
    Files.writeString(folder.resolve(Fixture.CONTINUATION), CONTINUATION);
    Files.writeString(
        folder.resolve("prices_june.csv"), FixtureInputs.prices(LAST_PRICE, "2024-06-21"));
    Files.writeString(
        folder.resolve("prices_wrong_in_may.csv"),
        "date,security_id,close,volume\n2024-05-22,US01,80,5000000\n");

    try (LiveFixture rig =
        new LiveFixture(scratch, "2024-05-14T12:00:00Z", FixtureInputs.pricedUntil(LAST_PRICE))) {
      liveThroughMay(rig);
      addPeopleAndDeliver(rig.engine());
      rig.backUp(folder.resolve(Fixture.STORE)).recordOpenHistories(release);
      zip(rig.export(), Fixture.EXPORT, file -> true);
    }
    Fixture fixture = new Fixture(folder);
    try (LiveFixture rig = fixture.open(scratch)) {
      fixture.carryOn(rig);
      zip(
          rig.export(),
          Fixture.CONTINUED_EXPORT,
          file -> file.endsWith(".csv") || file.endsWith(".txt"));
    }
  }

  /** Leaves WORLD's Japanese changes postponed, GIMI's review announced and CLASSIC's submitted. */
  private static void liveThroughMay(LiveFixture rig) {
    rig.approved("2024-05")
        .accepts("operator", "review submit", "index=GIMI period=2024-05")
        .accepts("approver", "review approve", "index=GIMI period=2024-05 version=1")
        .accepts("approver", "review move", "index=CLASSIC period=2024-05 implement=2024-06-20")
        .until("2024-05-21T12:00:00Z")
        .accepts("approver", "review move", "index=GIMI period=2024-05 implement=2024-06-14")
        .load(
            Map.of(
                "prices_wrong.csv", "date,security_id,close,volume\n2024-05-15,US01,82,5000000\n"));
    rig.accepts("approver", "correction decide", "index=WORLD number=1 choice=restate")
        .accepts("approver", "correction decide", "index=GIMI number=1 choice=do_not_restate")
        .accepts("operator", "private submit", "index=PRIVATE period=2024-Q1")
        .accepts("approver", "private approve", "index=PRIVATE period=2024-Q1 version=1")
        .until("2024-05-31T12:00:00Z")
        .accepts("operator", "closure declare", "country=JP date=2024-05-31")
        .accepts("operator", "review submit", "index=CLASSIC period=2024-05")
        .until(BACKED_UP_AT);
  }

  private static void addPeopleAndDeliver(Engine engine) {
    Clock wall = engine.families().clock().wall();
    Users users = new Users(engine.database(), wall);
    users.add("operator", Role.OPERATOR, "admin");
    users.add("approver", Role.APPROVER, "admin");
    new Tokens(engine.database(), wall)
        .issue("operator", Credential.Kind.API, "Loads", Tokens.USUAL_DAYS, "admin");
    new MessageSender(
            engine.database(), wall, DeliverySettings.DEFAULTS, Path.of("target"), Channel.FOLDER)
        .run();
  }

  private static String checksums() throws IOException {
    StringBuilder lines = new StringBuilder();
    try (Stream<Path> files = Files.list(Fixture.MIGRATIONS)) {
      for (Path file : files.sorted().toList()) {
        lines.append("%s  %s\n".formatted(Digest.of(Files.readString(file)), file.getFileName()));
      }
    }
    return lines.toString();
  }

  private void zip(Output export, String name, Predicate<String> wanted) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(folder.resolve(name), Map.of("create", true))) {
      for (String file : export.files().stream().filter(wanted).toList()) {
        Path copy = zip.getPath("/", file);
        Files.createDirectories(copy.getParent());
        Files.copy(export.folder().resolve(file), copy);
      }
    }
  }
}
