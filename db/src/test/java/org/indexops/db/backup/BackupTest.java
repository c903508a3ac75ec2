package org.indexops.db.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.indexops.db.jooq.Tables.AUDIT_ENTRY;
import static org.indexops.db.jooq.Tables.PRICE;
import static org.indexops.db.jooq.Tables.PRICE_RUN;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TreeMap;
import javax.sql.DataSource;
import org.indexops.db.Migrations;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.audit.Verification;
import org.indexops.db.embedded.ScratchDatabases;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackupTest {
  record Note(String text) {}

  private final DataSource original = ScratchDatabases.unmigrated();
  private final DataSource target = ScratchDatabases.unmigrated();
  @TempDir Path folder;

  private static DSLContext sql(DataSource source) {
    return DSL.using(source, SQLDialect.POSTGRES);
  }

  /** In plain SQL, as the release with schema version 3 would have stored it. */
  @BeforeEach
  void fillAnOldStore() {
    Migrations.applyUpTo(original, "3");
    sql(original)
        .transaction(
            transaction -> {
              transaction
                  .dsl()
                  .execute(
                      """
          insert into batch values (1, 'test');
          insert into batch_file values (1, 'prices.csv', 0, repeat('0', 64), 1);
          insert into price values (1, 0.30000000000000004, null, 0, 2, '2021-03-01', 'Mü');
          insert into backfill (until, accept_price_moves) values ('2021-03-01', false)""");
              new AuditTrail(transaction.dsl())
                  .append(
                      new AuditEntry(
                          "test", "load", "batch/1", null, new Note("tab\t line\n \\N")));
            });
  }

  private Path backUp() throws IOException {
    Path archive = folder.resolve("backup.zip");
    Backup.write(original, new TreeMap<>(), archive);
    return archive;
  }

  private Verification restore(Path file) throws IOException {
    try (Archive archive = Archive.open(file)) {
      return new Restore(archive, target).run("test");
    }
  }

  @Test
  void anOlderReleasesBackupComesBackMigratedAndGuarded() throws IOException {
    assertThat(restore(backUp())).isEqualTo(new AuditTrail(sql(original)).verify());
    assertThat(Migrations.applied(original)).last().isEqualTo("3");
    assertThat(Migrations.pending(original)).isNotEmpty();
    assertThat(Migrations.pending(target)).isEmpty();
    DSLContext restored = sql(target);
    assertThat(restored.select(PRICE.SECURITY_ID, PRICE.CLOSE).from(PRICE).fetchSingle().intoList())
        .containsExactly("Mü", 0.30000000000000004);
    assertThat(restored.fetchValue("select store_id from store"))
        .isEqualTo(sql(original).fetchValue("select store_id from store"));
    assertThat(restored.fetchValue("select nextval('backfill_backfill_id_seq')")).isEqualTo(2L);
    assertThat(restored.fetchValues(AUDIT_ENTRY.ACTION))
        .containsExactlyInAnyOrder("load", "restore");
    assertThatThrownBy(() -> restored.deleteFrom(PRICE_RUN).execute())
        .hasMessageContaining("append-only");
  }

  @Test
  void refusesADatabaseThatHasAnyTable() throws IOException {
    sql(target).execute("create table theirs (id int)");
    Path archive = backUp();
    assertThatThrownBy(() -> restore(archive))
        .isInstanceOf(BadBackupException.class)
        .hasMessageContaining("already has tables");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tables/price.copy", "manifest.json"})
  void refusesADamagedArchiveBeforeTouchingTheDatabase(String entry) throws IOException {
    Path archive = backUp();
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      Files.writeString(zip.getPath(entry), Files.readString(zip.getPath(entry)).replace('3', '4'));
    }
    assertThatThrownBy(() -> restore(archive))
        .hasMessageContaining(entry + " does not match its checksum");
    assertThat(new Catalogue(sql(target)).isEmpty()).isTrue();
  }

  @Test
  void refusesANewerReleasesBackup() throws IOException {
    sql(original).execute("update flyway_schema_history set version = '9999' where version = '3'");
    Path archive = backUp();
    assertThatThrownBy(() -> restore(archive)).hasMessageContaining("newer or different release");
  }

  @Test
  void aBrokenTrailIsRestoredAndReported() throws IOException {
    sql(original)
        .execute(
            "alter table audit_entry disable trigger user; update audit_entry set actor = 'other'");
    assertThat(restore(backUp()).broken()).contains("Entry 1 does not match its hash.");
  }
}
