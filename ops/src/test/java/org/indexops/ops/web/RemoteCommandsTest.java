package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.indexops.activities.step.StepLog;
import org.indexops.db.schedule.Backfill;
import org.indexops.ops.Invocation;
import org.indexops.ops.engine.Installation;
import org.indexops.ops.engine.ServiceFile;
import org.indexops.ops.engine.Store;
import org.indexops.ops.engine.TemporalLink;
import org.indexops.ops.live.Market;
import org.indexops.ops.settings.Configuration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line against a service that has the home open, and so holds its lock. */
@Tag("slow")
class RemoteCommandsTest {
  @TempDir Path scratch;

  @Test
  @SuppressWarnings("try")
  void commandsWorkThroughTheRunningService() throws IOException {
    Path home = scratch.resolve("home");
    StepLog quiet = (id, text) -> {};
    try (Installation installation =
            Installation.open(
                () -> Store.embedded(Optional.of(home)),
                TemporalLink::open,
                Configuration.builtIn(),
                quiet);
        WebServer web = new WebServer(installation.engine(), WebOptions.loopback(0), quiet);
        ServiceFile file = web.publishIn(home, installation.store())) {
      installation.engine().startWorker();
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file.path())))
          .isEqualTo("rw-------");
      assertThatThrownBy(
              () ->
                  new WebServer(
                      installation.engine(), WebOptions.loopback(web.address().getPort()), quiet))
          .hasMessageContaining("port " + web.address().getPort());

      Invocation bad =
          Invocation.of(
              "load",
              Market.write(
                  scratch, Map.of("prices.csv", "date,security_id,close\n2027-01-25,US1,x\n")),
              "--home",
              home);
      assertThat(bad.exit()).isEqualTo(2);
      assertThat(bad.err()).contains("prices.csv, line 2, column close");
      assertThat(
              Invocation.of(
                      "load",
                      Market.write(scratch, Market.files("2027-01-25", "2027-02-01")),
                      "--home",
                      home,
                      "--as",
                      "Zoë + co")
                  .err())
          .contains("Read prices.csv: 42 rows", "as batch 1");
      Path more = Market.write(scratch, Map.of("notes.csv", "a,b\n"));
      Files.writeString(Files.createDirectory(more.resolve("old")).resolve("fx.csv"), "");
      assertThat(Invocation.of("load", more, more.resolve("notes.csv"), "--home", home).err())
          .contains("notes.csv: ignored", "old/fx.csv: ignored", "Nothing was loaded");
      assertThat(Invocation.of("warning", "list", "--home", home).out()).contains("notes.csv");
      assertThat(
              Invocation.of(
                      "warning", "acknowledge", "--all", "--reason", "Not inputs", "--home", home)
                  .out())
          .contains("Acknowledged 2 warnings");
      installation.engine().run(new Backfill(LocalDate.parse("2027-02-01"), false), "tester");

      assertThat(Invocation.of("status", "--home", home).out())
          .contains("WORLD: not live, closed up to 2027-02-01");
      assertThat(Invocation.of("review", "show", "WORLD", "2027-02", "--home", home).out())
          .contains("NZN");
      assertThat(
              Invocation.of(
                      "review",
                      "amend",
                      "INFRA",
                      "2027-02",
                      "--security",
                      "US1",
                      "--action",
                      "drop",
                      "--reason",
                      "Sold",
                      "--preview",
                      "--home",
                      home)
                  .out())
          .contains("Nothing is decided", "Sold");
      Invocation refused =
          Invocation.of(
              "review",
              "set-kind",
              "WORLD",
              "2027-02",
              "--kind",
              "full",
              "--reason",
              "Calm",
              "--preview",
              "--home",
              home);
      assertThat(refused.exit()).isEqualTo(2);
      assertThat(refused.err()).contains("cannot be made light or full");
      assertThat(
              Invocation.of(
                      "review",
                      "submit",
                      "WORLD",
                      "2027-02",
                      "--reason",
                      "Checked",
                      "--as",
                      "one",
                      "--home",
                      home)
                  .exit())
          .isZero();
      Invocation own =
          Invocation.of(
              "review",
              "approve",
              "WORLD",
              "2027-02",
              "--proposal-version",
              1,
              "--reason",
              "Mine",
              "--as",
              "one",
              "--home",
              home);
      assertThat(own.exit()).isEqualTo(2);
      assertThat(own.err()).contains("someone else must approve");

      assertThat(Invocation.of("export", "--out", scratch.resolve("out"), "--home", home).exit())
          .isZero();
      assertThat(scratch.resolve("out/audit.jsonl"))
          .content(StandardCharsets.UTF_8)
          .contains("Zoë + co", "decision.review.submit");
      assertThat(Invocation.of("audit", "verify", "--home", home).out()).contains("intact");
      assertThat(Invocation.of("backup", scratch.resolve("backup.zip"), "--home", home).exit())
          .isZero();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
    assertThat(home.resolve("service.json")).doesNotExist();
  }
}
