package org.indexops.ops.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.indexops.ops.Invocation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class BackupAndCheckTest {
  @TempDir Path folder;
  @TempDir Path input;

  @BeforeEach
  void writeInput() throws IOException {

    Files.writeString(
        input.resolve("indexes.yaml"),
        "indexes: [{id: M, methodology: supplied, base_date: 2021-01-28}]");
    Files.writeString(
        input.resolve("securities.csv"),
        "date,security_id,name,country,currency,gics,shares\n2021-01-28,A,A,US,USD,55101010,100\n");
    Files.writeString(
        input.resolve("memberships.csv"), "index_id,security_id,added\nM,A,2021-01-28\n");
    Files.writeString(
        input.resolve("prices.csv"), "date,security_id,close\n2021-01-28,A,10\n2021-03-01,A,11\n");
  }

  @Test
  void aRestoredHomeFinishesTheReviewThatWasUnderWay() throws IOException {
    Path home = Files.createDirectories(folder.resolve("home"));
    Path moved = folder.resolve("moved");
    Path archive = folder.resolve("backup.zip");
    Path out = folder.resolve("out");
    Files.writeString(home.resolve("settings.yaml"), "provider_name: Acme\n");
    Files.writeString(input.resolve("attributes.csv"), "date,security_id,score\n2021-01-28,A,7\n");
    Files.writeString(
        input.resolve("weights.csv"), "index_id,date,security_id,weight\nW,2021-01-28,A,100%\n");
    Files.writeString(
        input.resolve("indexes.yaml"),
        """
        indexes:
        - {id: M, methodology: supplied, base_date: 2021-01-28}
        - {id: W, methodology: supplied, base_date: 2021-01-28}
        - {id: R, methodology: rules, parent: W, base_date: 2021-01-28, screens: [{field: score, at_least: 5}]}
        """);
    assertThat(
            Invocation.of("run", input, "--until", "2021-02-03", "--out", out, "--home", home)
                .exit())
        .isZero();
    assertThat(Invocation.of("backup", archive, "--home", home).exit()).isZero();
    assertThat(Invocation.of("backup", archive, "--home", home).exit()).isEqualTo(2);
    assertThat(Invocation.of("restore", archive, "--home", home).exit()).isEqualTo(2);
    assertThat(Invocation.of("restore", input.resolve("prices.csv"), "--home", moved).exit())
        .isEqualTo(2);
    assertThat(moved).doesNotExist();

    assertThat(Invocation.of("restore", archive, "--home", moved).out())
        .contains("audit trail is intact");
    assertThat(moved.resolve("settings.yaml")).hasContent("provider_name: Acme");
    assertThat(
            Invocation.of("run", input, "--until", "2021-03-01", "--out", out, "--home", moved)
                .exit())
        .isZero();
    assertThat(out.resolve("steps.csv"))
        .content()
        .contains("M,review,2021-02,implement,2021-02-26,done");
    assertThat(out.resolve("levels.csv"))
        .content()
        .contains("2021-03-01,M,USD,price,110", "2021-03-01,R,USD,price,110");
  }

  @Test
  void aLoadsWarningFailsTheStatusCheckUntilItIsAcknowledged() throws IOException {
    Path home = folder.resolve("home");
    Invocation run =
        Invocation.of(
            "run", input, "--until", "2021-01-28", "--out", folder.resolve("out"), "--home", home);
    assertThat(run.err()).contains("warning: prices: A looks stale");
    Invocation history = Invocation.of("status", "--check", "--home", home);
    assertThat(history.out()).contains("0 live and 1 from a backfill", "A looks stale");
    assertThat(history.exit()).isZero();

    Path rates = Files.writeString(folder.resolve("rates_1.csv"), "date,currency,per_usd\n");
    Invocation load = Invocation.of("load", rates, "--home", home);
    assertThat(load.err()).contains("name it fx_1.csv", "Nothing was loaded");
    assertThat(load.exit()).isEqualTo(2);
    assertThat(Invocation.of("status", "--check", "--home", home).exit()).isEqualTo(3);

    assertThat(
            Invocation.of(
                    "warning",
                    "acknowledge",
                    "--numbers",
                    "2",
                    "--reason",
                    "Renamed",
                    "--as",
                    "ana",
                    "--home",
                    home)
                .out())
        .startsWith("Acknowledged 1 warning: 2. Still open: 0 live and 1");
    assertThat(Invocation.of("warning", "list", "--acknowledged", "--home", home).out())
        .contains("rates_1.csv", "by ana: Renamed")
        .doesNotContain("stale");
  }

  @Test
  void checkReportsDoubtsAndLeavesAHomeAlone() throws IOException {
    Path home = Files.createDirectory(folder.resolve("home"));
    Invocation check = Invocation.of("check", input, "--strict", "--home", home);
    assertThat(check.exit()).isEqualTo(3);
    assertThat(check.out()).contains("doubt: prices: A looks stale", "No faults in 5 rows");
    assertThat(home).isEmptyDirectory();
  }
}
