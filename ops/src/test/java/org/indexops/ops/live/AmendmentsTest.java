package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.indexops.ops.Invocation;
import org.indexops.ops.Output;
import org.indexops.reports.summary.ReviewSummary;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** February's GICS changes are announced on the 1st and 11th, and its review on the 12th. */
@Tag("slow")
class AmendmentsTest {
  @TempDir Path scratch;

  private static String notice(Output out, String name) {
    return out.results().entrySet().stream()
        .filter(file -> file.getKey().endsWith("-" + name + ".txt"))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void noticesTakeInWhatIsKnownAndAreAmendedForWhatIsNot() {
    Map<String, String> files = Market.files("2027-01-05", "2027-02-26");
    files.merge(
        "indexes.yaml",
        """
          - {id: TECH, methodology: subset, parent: WORLD, gics: ['45'], base_date: 2027-01-05}
          - {id: BY, methodology: subset, parent: WORLD, split_by: [sector], base_date: 2027-01-05}
        """,
        String::concat);
    files.merge(
        "securities.csv", "2027-02-03,US2,US2 Power,US,USD,45103010,1000\n", String::concat);
    files.put(
        "events.csv",
        """
        event_id,security_id,type,date,announced_on,new_shares,old_shares
        X1,NZ1,deletion,2027-02-24,2027-01-11,,
        X2,JPN,deletion,2027-02-23,2027-02-08,,
        """);
    try (LiveFixture fixture = new LiveFixture(scratch, "2027-02-10T12:00:00Z", files)) {
      assertThat(fixture.operations().review("WORLD", YearMonth.of(2027, 2)).lines())
          .map(ReviewSummary.Line::security)
          .containsOnly("USN", "NZN");
      fixture
          .refuses(
              "al",
              "review amend",
              "index=INFRA period=2027-02 security=US2 action=keep",
              "cannot hold US2")
          .approved("2027-02")
          .until("2027-02-17T12:00:00Z")
          .accepts(
              "al",
              "event declare",
              "event=E1 security=USN type=acquisition effective=2027-02-25 amount=11")
          .accepts("al", "event confirm", "event=E1")
          .until("2027-02-17T22:31:00Z");
      assertThat(notice(fixture.export(), "review-2027-02-amendment-1"))
          .containsPattern("INFRA.*USN.*Addition.*Not a constituent.*acquisition E1 on 2027-02-25");

      fixture
          .until("2027-02-19T12:00:00Z")
          .accepts("al", "event cancel", "event=X2")
          .until("2027-02-27T12:00:00Z");

      Output out = fixture.export();
      assertThat(notice(out, "gics-2027-02-second"))
          .containsPattern("US2.*INFRA, BY/55|US2.*BY/55, INFRA")
          .containsPattern("US2.*BY/45, TECH")
          .doesNotContain("later review");
      String review = notice(out, "review-2027-02");
      assertThat(review).contains("USN").doesNotContain("NZ1", "JPN");
      assertThat(review.substring(review.lastIndexOf("INFRA"), review.lastIndexOf("TECH")))
          .contains("US1")
          .doesNotContain("US2");
      assertThat(out.results().keySet())
          .filteredOn(name -> name.endsWith("amendment-3.txt"))
          .isEmpty();
      assertThat(out.lines("changes.csv", "index_id", "change", "security_id", "announced"))
          .filteredOn(line -> !line.startsWith("BY"))
          .containsExactlyInAnyOrder(
              "WORLD delete NZ1 2027-02-10",
              "INFRA delete NZ1 2027-02-10",
              "INFRA delete US2 2027-02-11",
              "TECH add US2 2027-02-11",
              "WORLD add NZN 2027-02-12",
              "INFRA add NZN 2027-02-12",
              "WORLD add JPN 2027-02-19",
              "INFRA add JPN 2027-02-19");
    }
  }

  /** New York is five hours behind UTC. */
  @Test
  void anSpFamilyAnnouncesAtItsOwnTimeAndTellsOfItsSubsetsMoves() {
    Map<String, String> files = Market.files("2027-01-05", "2027-01-29");
    files.remove("memberships.csv");
    files.put(
        "indexes.yaml",
        """
        indexes:
          - {id: SP, methodology: sp-global-infrastructure, base_date: 2027-01-05}
          - {id: GAS, methodology: subset, parent: SP, gics: 551020, base_date: 2027-01-05}
        """);
    files.compute(
        "securities.csv",
        (name, rows) ->
            rows.replace(",1000", ",100000000") + "2027-01-08,US2,US2,US,USD,55102010,100000000\n");
    files.put(
        "prices.csv",
        Market.prices("2026-09-01", "2027-01-29", Market.SECURITIES, 10)
            .replace(",close", ",close,volume")
            .replace(",10.0", ",10.0,1000000"));
    try (LiveFixture fixture = new LiveFixture(scratch, "2027-01-13T12:00:00Z", files)) {
      fixture.load(
          Map.of("events.csv", "event_id,security_id,type,date\nX1,US1,deletion,2027-01-20\n"));
      Output out = fixture.until("2027-01-30T12:00:00Z").export();

      assertThat(fixture.log)
          .filteredOn(line -> line.text().matches(".*event X1 (expected|confirmed).*"))
          .map(line -> line.at().truncatedTo(ChronoUnit.MINUTES).toString())
          .containsExactly("2027-01-13T22:15:00Z", "2027-01-18T22:15:00Z");
      assertThat(notice(out, "gics-2027-01-second")).containsPattern("US2.*no index.*GAS");
      assertThat(out.lines("changes.csv", "index_id", "change", "security_id", "announced"))
          .containsExactly("SP delete US1 2027-01-13", "GAS add US2 2027-01-14");
    }
  }

  /** The IPO's tenth close is so near the review's that it joins it. */
  @Test
  void aBackfillsAmendmentDoesNotForeseeAClosure() {
    Map<String, String> files =
        Map.of(
            "indexes.yaml",
            "indexes: [{id: ALL, methodology: msci-standard, base_date: 2027-01-28}]",
            "securities.csv",
            """
            date,security_id,name,country,currency,gics,shares
            2027-01-28,OLD,Old,JP,USD,55101010,1000000000
            2027-02-16,IPO,Ipo,JP,USD,45103010,1000000000
            """,
            "prices.csv",
            Market.prices("2027-01-28", "2027-02-25", List.of("OLD"), 10),
            "prices_ipo.csv",
            Market.prices("2027-02-16", "2027-02-25", List.of("IPO"), 10),
            "events.csv",
            "event_id,security_id,type,date\nE1,IPO,ipo,2027-02-16\n",
            "closures.csv",
            "date,country,kind\n2027-02-26,JP,full_day\n");
    Path out = scratch.resolve("out");
    Invocation run =
        Invocation.of("run", Market.write(scratch, files), "--until", "2027-02-26", "--out", out);

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(new Output(out).text("notices/2027-02-16-ALL-review-2027-02-amendment-1.txt"))
        .contains("ipo E1 on 2027-02-16");
  }
}
