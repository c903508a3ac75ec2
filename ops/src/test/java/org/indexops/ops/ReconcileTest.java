package org.indexops.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import javax.sql.DataSource;
import org.indexops.activities.family.BusinessClock;
import org.indexops.activities.family.Families;
import org.indexops.activities.parallel.Reconciliation;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.reconcile.Tolerance;
import org.indexops.db.Database;
import org.indexops.db.Sha256;
import org.indexops.db.embedded.ScratchDatabases;
import org.indexops.intake.file.ParallelFiles;
import org.indexops.ops.engine.Store;
import org.indexops.ops.live.Market;
import org.indexops.ops.settings.Configuration;
import org.indexops.reports.reconcile.ReconciliationRequest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Another calculator's files, against a store that a run has filled. */
@Tag("slow")
class ReconcileTest {
  @TempDir Path scratch;

  /** An export is written from snapshots, and a reconciliation calculates each close again. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "gimi-segments",
        "standard-selection",
        "sp-selection",
        "sector-cap",
        "rules-caps",
        "overlays"
      })
  void everyKindOfIndexAgreesWithItsOwnExport(String name) throws IOException {
    Path folder = CasesTest.CASES.resolve(name);
    Path out = scratch.resolve("out");
    DataSource source = ScratchDatabases.migrated();
    String[] run = {
      "run",
      folder.toString(),
      "--until",
      Expectations.of(folder).json().get("until").asText(),
      "--out",
      out.toString()
    };
    PrintWriter silent = new PrintWriter(Writer.nullWriter());
    assertThat(Main.execute(run, silent, silent, () -> new Store(Database.open(source), null)))
        .isZero();
    Path theirs =
        Market.write(
            scratch,
            Map.of(
                "a.csv",
                Files.readString(out.resolve("levels.csv")),
                "b.csv",
                Files.readString(out.resolve("constituents.csv"))));
    List<String> withMembers = new Output(out).lines("constituents.csv", "index_id");
    Configuration configuration = Configuration.builtIn();
    Families families =
        new Families(
            configuration.calendars(),
            configuration.settings().times(),
            new BusinessClock(Clock.systemUTC()));

    try (Database database = Database.open(source)) {
      for (String id : new TreeSet<>(new Output(out).lines("levels.csv", "index_id"))) {
        IndexId index = new IndexId(id);
        ParallelFiles files = ParallelFiles.read(theirs, index);
        Reconciliation result =
            database
                .readConsistently(
                    sql ->
                        new ReconciliationRequest(index, null, null, new Tolerance(0))
                            .run(sql, families, files))
                .result();

        assertThat(result.notCompared()).as(id).isEmpty();
        assertThat(result.series()).as(id).isNotEmpty();
        assertThat(result.constituents().isEmpty()).as(id).isEqualTo(!withMembers.contains(id));
        assertThat(result.breaks().stream().map(result::describe)).as(id).isEmpty();
      }
    }
  }

  /** WORLD stays at 100, and US1 splits in two on 7 January. They miss the split. */
  @Test
  void theCommandExitsWithThreeOnABreakAndNamesItsCause() throws IOException {
    Map<String, String> files = Market.files("2027-01-05", "2027-01-06");
    files.put(
        "prices_7.csv",
        "date,security_id,close\n2027-01-07,US1,5\n2027-01-07,US2,10\n2027-01-07,NZ1,10\n2027-01-07,JP1,10\n");
    files.put(
        "events.csv",
        "event_id,security_id,type,date,new_shares,old_shares\nS1,US1,split,2027-01-07,2,1\n");
    files.merge(
        "indexes.yaml",
        "  - {id: PARTS, methodology: subset, parent: WORLD, split_by: [country], base_date: 2027-01-05}\n",
        String::concat);
    Path home = scratch.resolve("home");
    Invocation.of(
        "run",
        Market.write(scratch, files),
        "--until",
        "2027-01-07",
        "--out",
        scratch.resolve("run"),
        "--home",
        home);
    Path theirs =
        Market.write(
            scratch,
            Map.of(
                "old.csv",
                "Date;Level\n2027-01-06;100,004\n2027-01-07;87,5\n2027-01-08;87,5\n",
                "held_2027-01-07.csv",
                "Fund,\nTicker,Quantity\nUS1,1000\nUS2,1000\nNZ1,1000\nJP1,1000\n",
                "us.csv",
                "date,security_id,shares,price\n2027-01-07,US1,2000,5\n2027-01-07,US2,1000,10\n",
                "bad.csv",
                "date,level\n2027-01-06,high\n",
                "feeds.yaml",
                """
        feeds:
          - {table: parallel_levels, decimal: comma}
          - table: parallel_constituents
            files: held_{date}.csv
            columns: {security_id: Ticker, shares: Quantity}
            constants: {basis: close}
        """));
    Path levels = theirs.resolve("old.csv");
    Path out = scratch.resolve("out");

    Invocation broken =
        Invocation.of(
            "reconcile",
            "WORLD",
            levels,
            theirs.resolve("held_2027-01-07.csv"),
            "--home",
            home,
            "--out",
            out);
    assertThat(broken.exit()).as(broken.err()).isEqualTo(3);
    assertThat(broken.out())
        .contains("breaks on 1 of the 2 days", "not compared on 2027-01-08")
        .containsPattern("US1 +event +2000 +1000 +-1250.00 +-1250.00 +split S1");
    assertThat(
            new Output(out)
                .lines("constituent_differences.csv", "security_id", "cause", "level_bp"))
        .containsExactly("US1 event -1250");
    assertThat(new Output(out).text("report.html"))
        .contains("Sign-off", Sha256.of(Files.readAllBytes(levels)));
    assertThat(
            Invocation.of("reconcile", "PARTS/US", theirs.resolve("us.csv"), "--home", home).out())
        .contains("PARTS/US agrees");
    assertThat(
            Invocation.of("reconcile", "WORLD", levels, "--to", "2027-01-06", "--home", home)
                .exit())
        .isZero();
    assertThat(
            Invocation.of("reconcile", "WORLD", levels, "--from", "2027-01-08", "--home", home)
                .exit())
        .isEqualTo(2);
    assertThat(Invocation.of("reconcile", "WORLD", theirs.resolve("bad.csv"), "--home", home).err())
        .contains("bad.csv, line 2, column level");
  }
}
