package org.indexops.db.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.indexops.db.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.postgresql.ds.PGSimpleDataSource;

class EmbeddedDatabaseTest {
  @TempDir Path folder;

  /** Opens a home, prints its id and waits to be killed. */
  static final class Owner {
    public static void main(String[] args) throws IOException {
      try (EmbeddedDatabase server = EmbeddedDatabase.inHome(Path.of(args[0]));
          Database database = Database.open(server.dataSource())) {
        System.out.println(database.storeId());
        System.in.read();
      }
    }

    private Owner() {}
  }

  @Test
  void aHomeHasOneOwnerAndSurvivesItsBeingKilled() throws Exception {
    Path home = folder.resolve("my home");
    Process owner =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Owner.class.getName(),
                home.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String id;
    try {
      id = owner.inputReader(StandardCharsets.UTF_8).readLine();
      assertThatThrownBy(() -> EmbeddedDatabase.inHome(home))
          .hasMessageContaining("Another indexops process");
    } finally {
      owner.destroyForcibly().waitFor();
    }
    try (EmbeddedDatabase server = EmbeddedDatabase.inHome(home);
        Database database = Database.open(server.dataSource())) {
      assertThat(database.storeId()).hasToString(id);
      assertThat(database.reader().fetchValue("show fsync")).isEqualTo("on");
      assertThat(database.reader().fetchValue("show synchronous_commit")).isEqualTo("on");
      assertThat(database.reader().fetchValue("show listen_addresses")).isEqualTo("127.0.0.1");
      PGSimpleDataSource stranger = (PGSimpleDataSource) server.dataSource();
      stranger.setPassword("wrong");
      assertThatThrownBy(stranger::getConnection)
          .isInstanceOfSatisfying(
              SQLException.class, e -> assertThat(e.getSQLState()).isEqualTo("28P01"));
    }
  }

  @Test
  void leavesAloneAProcessThatOnlySharesTheOldServersId() throws IOException {
    Process bystander = new ProcessBuilder("sleep", "600").start();
    try {
      Files.writeString(folder.resolve("postmaster.pid"), bystander.pid() + "\n");
      OrphanedServer.stop(folder);
      assertThat(bystander.isAlive()).isTrue();
    } finally {
      bystander.destroy();
    }
  }
}
