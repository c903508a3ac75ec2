package org.indexops.ops.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.output.Digest;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.access.Credential;
import org.indexops.db.access.CredentialStore;
import org.indexops.db.access.Role;
import org.indexops.db.access.User;
import org.indexops.db.access.UserStore;
import org.indexops.db.audit.Verification;
import org.indexops.db.delivery.Audience;
import org.indexops.db.delivery.Delivery;
import org.indexops.db.delivery.DeliveryRecords;
import org.indexops.ops.Output;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.live.LiveFixture;
import org.indexops.reports.audit.LevelReplication;
import org.indexops.reports.audit.PrivateReplication;
import org.indexops.reports.audit.ReplicatedResult;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's code must open, and carry on from, the store that each release left. */
class UpgradeTest {
  /** Sums may be taken in another order than the release took them. */
  private static final double TOLERANCE = 1e-12;

  private static final String TRAIL = "audit.jsonl";

  static List<Fixture> releases() throws IOException {
    return Fixture.all();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void releasedMigrationsAreNeverEdited(Fixture release) throws IOException {
    List<String> checksums = Files.readAllLines(release.folder().resolve(Fixture.CHECKSUMS));
    assertThat(checksums).isNotEmpty();
    for (String line : checksums) {
      String[] hashAndName = line.split("  ", 2);
      assertThat(Digest.of(Files.readString(Fixture.MIGRATIONS.resolve(hashAndName[1]))))
          .as(
              "%s was released in %s. Add a migration instead of editing it",
              hashAndName[1], release)
          .isEqualTo(hashAndName[0]);
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  @Tag("slow")
  void aReleasedStoreKeepsEverythingAndCarriesOn(Fixture release, @TempDir Path scratch)
      throws IOException {
    try (LiveFixture fixture = release.open(scratch);
        FileSystem exported = release.zip(Fixture.EXPORT);
        FileSystem continued = release.zip(Fixture.CONTINUED_EXPORT)) {
      Output before = new Output(exported.getPath("/"));
      Output opened = fixture.export();
      assertSameTables(opened, before, 0);
      assertRecordKept(opened, before);
      assertPeopleAndDeliveriesKept(fixture.engine());
      assertReplicates(fixture.engine());

      release.carryOn(fixture);
      Output after = new Output(continued.getPath("/"));
      Output carriedOn = fixture.export();
      assertSameTables(carriedOn, after, TOLERANCE);
      assertRecordKept(carriedOn, before);
      assertThat(notices(carriedOn))
          .filteredOn(name -> name.endsWith(".txt"))
          .map(UpgradeTest::withoutDayOfConfirmation)
          .containsExactlyInAnyOrderElementsOf(
              notices(after).stream().map(UpgradeTest::withoutDayOfConfirmation).toList());
    }
  }

  /** Release 0.1.0 gave a postponement's new date only at that date's close. */
  private static String withoutDayOfConfirmation(String notice) {
    return notice.replaceFirst("[0-9-]{11}(\\w+-postponement-.*-confirmed)", "$1");
  }

  /** Notices and audit entries, once written, stay as they are to the byte. */
  private static void assertRecordKept(Output actual, Output released) throws IOException {
    assertThat(notices(released))
        .isNotEmpty()
        .allSatisfy(name -> assertThat(actual.text(name)).as(name).isEqualTo(released.text(name)));
    List<String> entries = released.text(TRAIL).lines().toList();
    assertThat(actual.text(TRAIL).lines().limit(entries.size())).containsExactlyElementsOf(entries);
    assertThat(Verification.ofFile(actual.folder().resolve(TRAIL)).broken()).isEmpty();
  }

  private static void assertPeopleAndDeliveriesKept(Engine engine) {
    DSLContext sql = engine.database().reader();
    assertThat(new UserStore(sql).all())
        .extracting(User::name, User::role)
        .contains(tuple("operator", Role.OPERATOR), tuple("approver", Role.APPROVER));
    assertThat(new CredentialStore(sql, engine.families().clock().wall().instant()).tokens())
        .extracting(Credential::user)
        .contains("operator");
    assertThat(new DeliveryRecords(sql).before(Long.MAX_VALUE, Set.of(Audience.CLIENTS), 1000))
        .extracting(Delivery::state)
        .containsOnly(Delivery.State.DELIVERED);
  }

  private static void assertReplicates(Engine engine) {
    FamilyContext world = engine.families().open(engine.database().reader(), new IndexId("WORLD"));
    assertThat(new LevelReplication(world, LocalDate.EPOCH, LocalDate.of(2100, 1, 1)).run())
        .isNotEmpty()
        .flatMap(ReplicatedResult::differences)
        .isEmpty();
    FamilyContext unlisted =
        engine.families().open(engine.database().reader(), new IndexId("PRIVATE"));
    assertThat(new PrivateReplication(unlisted, LocalDate.MIN, LocalDate.MAX).run())
        .isNotEmpty()
        .flatMap(ReplicatedResult::differences)
        .isEmpty();
  }

  /** A later release may add files and columns, but no rows. */
  private static void assertSameTables(Output actual, Output released, double tolerance) {
    List<String> tables = released.files().stream().filter(name -> name.endsWith(".csv")).toList();
    assertThat(tables).contains("levels.csv", "restated_levels.csv", "private_returns.csv");
    for (String table : tables) {
      List<Map<String, String>> expected = rows(released, table);
      List<Map<String, String>> found = rows(actual, table);
      assertThat(found.size()).as("rows of %s", table).isEqualTo(expected.size());
      for (int i = 0; i < expected.size(); i++) {
        Map<String, String> row = found.get(i);
        expected
            .get(i)
            .forEach(
                (column, cell) -> {
                  if (!cell.equals(row.get(column))
                      && !close(row.get(column), cell, tolerance)
                      && !(tolerance > 0 && isDayClientsWereTold(actual, column, row))) {
                    throw new AssertionError(
                        "%s: expected %s to be %s in %s".formatted(table, column, cell, row));
                  }
                });
      }
    }
  }

  /** For an event, release 0.1.0 gave the day of the company's own announcement. */
  private static boolean isDayClientsWereTold(
      Output export, String column, Map<String, String> change) {
    return column.equals("announced")
        && Set.of("event", "parent").contains(change.get("cause"))
        && export.lines("event_announcements.csv", "announced").contains(change.get(column));
  }

  /** Families raise their alerts side by side, so those have no fixed instant or order. */
  private static List<Map<String, String>> rows(Output export, String table) {
    return table.equals("alerts.csv")
        ? export.lines(table, "family_id", "kind", "subject").stream()
            .sorted()
            .map(alert -> Map.of("alert", alert))
            .toList()
        : export.table(table);
  }

  private static boolean close(String found, String expected, double tolerance) {
    try {
      double value = Double.parseDouble(expected);
      return found != null
          && Math.abs(Double.parseDouble(found) - value) < tolerance * Math.abs(value);
    } catch (NumberFormatException e) {
      return false;
    }
  }

  private static List<String> notices(Output export) {
    return export.files().stream().filter(name -> name.startsWith("notices/")).toList();
  }
}
