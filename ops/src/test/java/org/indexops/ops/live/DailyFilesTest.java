package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.levels.ReleaseStore;
import org.indexops.ops.Output;
import org.indexops.ops.delivery.ClientFolder;
import org.indexops.ops.web.view.Constituents;
import org.indexops.reports.explain.ExplainLevel;
import org.indexops.reports.explain.LevelExplanation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class DailyFilesTest {
  private static final String[] COLUMNS = {"security_id", "price", "shares", "weight"};

  @TempDir Path scratch;

  /** WORLD's folder, once its stored files are written. */
  static Output written(LiveFixture fixture, Path home) {
    new ClientFolder(
            fixture.engine().database(), fixture.engine().families(), home.resolve("client-files"))
        .run();
    return new Output(home.resolve("client-files/WORLD"));
  }

  private static List<String> world(Output files, String name) {
    return files.table(name).stream()
        .filter(row -> "WORLD".equals(row.get("index_id")))
        .map(row -> Stream.of(COLUMNS).map(row::get).collect(Collectors.joining(" ")))
        .toList();
  }

  @Test
  void theNextDayHasTheClosesChangesAndTomorrowsExDates() {
    Map<String, String> files = Market.files("2027-01-05", "2027-01-06");
    files.put(
        "prices_7.csv",
        "date,security_id,close\n2027-01-07,US1,5\n2027-01-07,US2,9\n2027-01-07,JP1,6\n");
    files.put(
        "events.csv",
        """
    event_id,security_id,type,date,new_shares,old_shares,price,amount
    X,NZ1,deletion,2027-01-06,,,20,
    S,US1,split,2027-01-07,2,1,,
    R,US2,rights,2027-01-07,1,1,8,
    D,JP1,special_dividend,2027-01-07,,,,6
    """);
    try (LiveFixture fixture = new LiveFixture(scratch, "2027-01-06T12:00:00Z", files)) {
      Output out = written(fixture.until("2027-01-08T12:00:00Z"), scratch);
      assertThat(out.folder().resolve("2027-01-05")).doesNotExist();
      assertThat(out.lines("2027-01-06/levels.csv", "date", "level"))
          .hasSize(6)
          .containsOnly("2027-01-06 125");
      assertThat(world(out, "2027-01-06/constituents_close.csv"))
          .containsExactly(
              "JP1 10 1000 0.2", "NZ1 20 1000 0.4", "US1 10 1000 0.2", "US2 10 1000 0.2");
      // 4,000 + 10,000 + 18,000 dollars.
      assertThat(world(out, "2027-01-06/constituents_next_day.csv"))
          .containsExactly("JP1 4 1000 0.125", "US1 5 2000 0.3125", "US2 9 2000 0.5625");
      assertThat(out.lines("2027-01-07/constituents_close.csv", "security_id", "price", "shares"))
          .containsOnly("JP1 6 1000", "US1 5 2000", "US2 9 2000");
    }
  }

  /** NZ1 is quoted in NZD, at par. JP1 has one share: 10 of 30,010 dollars. */
  @Test
  void aSmallGapGoesAheadWithAnAlertAndWhatIsCarriedIsMarked() {
    Map<String, String> files = Market.files("2027-01-05", "2027-01-05");
    files.put(
        "indexes.yaml",
        "indexes:\n  - {id: WORLD, methodology: supplied, base_date: 2027-01-05, currencies: [USD, NZD]}\n");
    files.put(
        "securities.csv",
        files
            .get("securities.csv")
            .replace("NZ1 Power,NZ,USD", "NZ1 Power,NZ,NZD")
            .replace("JP1 Power,JP,USD,55101010,1000", "JP1 Power,JP,USD,55101010,1"));
    files.put("fx.csv", "date,currency,per_usd\n2027-01-05,NZD,1\n2027-01-06,NZD,1\n");
    files.put(
        "prices_2.csv",
        Market.prices("2027-01-06", "2027-01-07", List.of("US1", "US2", "NZ1"), 10));
    try (LiveFixture fixture = new LiveFixture(scratch, "2027-01-06T12:00:00Z", files)) {
      fixture.until("2027-01-08T01:00:00Z");
      assertThat(fixture.export().lines("alerts.csv", "kind", "message"))
          .anyMatch(
              line ->
                  line.startsWith("data")
                      && line.contains("JP1 (0.03% of WORLD, last 2027-01-05)"));
      assertThat(fixture.operations().status().warnings().latest())
          .anyMatch(warning -> warning.live() && warning.message().contains("the NZD rate"));

      Output out = written(fixture, scratch);

      for (String name : List.of("close", "next_day")) {
        assertThat(
                out.lines(
                    "2027-01-07/constituents_%s.csv".formatted(name),
                    "security_id",
                    "price_carried_from",
                    "rate_carried_from"))
            .containsExactly("JP1 2027-01-05", "NZ1  2027-01-06", "US1", "US2");
      }
      assertThat(out.lines("2027-01-07/levels.csv", "currency", "rate_carried_from"))
          .containsOnly("NZD 2027-01-06", "USD");

      // A rate that comes after the close was not the one used.
      fixture.load(Map.of("fx.csv", "date,currency,per_usd\n2027-01-07,NZD,1.001\n"));
      Constituents.AfterClose shown =
          new Constituents()
              .after(
                  fixture.engine().families().all(fixture.engine().database().reader()).get(0),
                  new IndexId("WORLD"),
                  Optional.empty());
      assertThat(shown.lines())
          .map(
              line ->
                  line.securityId() + " " + line.priceCarriedFrom() + " " + line.rateCarriedFrom())
          .contains("JP1 2027-01-05 null", "NZ1 null 2027-01-06", "US1 null null");
      assertThat(
              new ExplainLevel(
                      fixture.engine().families().all(fixture.engine().database().reader()).get(0),
                      new IndexId("WORLD"),
                      LocalDate.of(2027, 1, 7))
                  .in(null)
                  .rates())
          .extracting(LevelExplanation.Rate::carriedFrom)
          .containsExactly(LocalDate.of(2027, 1, 6));
      assertThat(shown.carried()).contains("the NZD rate of 2027-01-06");
    }
  }

  @Test
  void proFormaConstituentsRunFromAnnouncementToImplementation() {
    try (LiveFixture fixture =
        new LiveFixture(
            scratch, "2027-02-11T12:00:00Z", Market.files("2027-01-05", "2027-02-26"))) {
      Output out =
          written(
              fixture
                  .approved("2027-02")
                  .until("2027-02-13T12:00:00Z")
                  .downUntil("2027-02-27T12:00:00Z"),
              scratch);
      String proForma = "/constituents_pro_forma_2027-02.csv";
      assertThat(out.results().keySet().stream().filter(name -> name.endsWith(proForma)).sorted())
          .hasSize(10)
          .startsWith("2027-02-12" + proForma)
          .endsWith("2027-02-25" + proForma);
      assertThat(world(out, "2027-02-12" + proForma))
          .hasSize(7)
          .contains("USN 10 1000 0.142857142857143");
      assertThat(world(out, "2027-02-26/constituents_close.csv")).hasSize(4);
      assertThat(world(out, "2027-02-26/constituents_next_day.csv")).hasSize(7);
    }
  }

  @Test
  void filesWaitForAFolderThatFailsAndAWithheldDayHasNone() throws IOException {
    try (LiveFixture fixture =
        new LiveFixture(
            scratch, "2027-01-06T12:00:00Z", Market.files("2027-01-05", "2027-01-07"))) {
      fixture
          .engine()
          .database()
          .write(
              sql ->
                  new ReleaseStore(sql).withhold(new IndexId("WORLD"), LocalDate.of(2027, 1, 7)));
      Path obstacle = Files.createFile(scratch.resolve("client-files"));
      written(fixture.until("2027-01-08T12:00:00Z"), scratch);
      assertThat(fixture.export().lines("alerts.csv", "message"))
          .anyMatch(line -> line.contains("client files are kept"));

      Files.delete(obstacle);
      assertThat(written(fixture, scratch).results())
          .containsOnlyKeys(
              "2027-01-06/advance_events.csv",
              "2027-01-06/levels.csv",
              "2027-01-06/constituents_close.csv",
              "2027-01-06/constituents_next_day.csv",
              "2027-01-07/advance_events.csv");
    }
  }
}
