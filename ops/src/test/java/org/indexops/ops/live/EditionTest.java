package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.indexops.calendars.cycle.StepName;
import org.indexops.ops.Invocation;
import org.indexops.ops.Output;
import org.indexops.reports.audit.ReplicatedResult;
import org.indexops.reports.status.Status;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * GIMI's edition 2026 in a live family. Every security costs 10 dollars. The May 2026 review has
 * its cut-off on 30 April, and is announced on 12 May for the close of the 29th.
 */
@Tag("slow")
class EditionTest {
  private static final String MAY = "index=WORLD period=2026-05 ";
  private static final String EVENTS = "event_id,security_id,type,date\n";
  private static final List<String> SECURITIES =
      List.of("US0", "US1", "US2", "US3", "US4", "US5", "US6", "US7", "JP0", "JP1");

  @TempDir Path scratch;

  @Test
  void anAnnouncedReviewIsAmendedAndASuspendedMemberLeavesAfterItResumes() {
    try (LiveFixture fixture =
        new LiveFixture(scratch, "2026-05-25T12:00:00Z", files("2026-04-29", 2026, "2026-06-05"))) {
      fixture
          .accepts("ana", "review amend", MAY + "security=US1 action=drop")
          .accepts("ana", "review submit", MAY)
          .accepts("ben", "review reject", MAY + "version=2")
          .refuses("ben", "review approve", MAY + "version=2", "no amendment of it awaits approval")
          .accepts("ana", "review amend", MAY + "security=US0 action=drop")
          .accepts("ana", "review submit", MAY)
          .refuses("ana", "review approve", MAY + "version=3", "someone else must approve");
      assertThat(fixture.operations().review("WORLD", YearMonth.of(2026, 5)).waitingFor())
          .contains("version 3 by 2026-05-25", "drop US0 in WORLD");
      assertThat(notices(fixture, "amendment")).isEmpty();
      fixture.accepts("ben", "review approve", MAY + "version=3");
      assertThat(notices(fixture, "amendment"))
          .singleElement()
          .asString()
          .contains("US0")
          .doesNotContain("US1", "Follows from other");

      fixture.load(Map.of("events.csv", EVENTS + "H1,US0,suspension,2026-05-26\n"));
      fixture
          .until("2026-05-27T12:00:00Z")
          .refuses(
              "ana",
              "review amend",
              MAY + "security=US2 action=drop",
              "the last day for drop was 2026-05-25")
          .accepts("ana", "review amend", MAY + "security=US2 action=set_shares shares=900000000")
          .accepts("ana", "review submit", MAY)
          .accepts("ben", "review approve", MAY + "version=4")
          .accepts("ana", "review amend", MAY + "security=US3 action=set_fif fif=0.5")
          .accepts("ana", "review submit", MAY)
          .until("2026-05-28T12:00:00Z")
          .refuses(
              "ben",
              "review approve",
              MAY + "version=5",
              "the last day for set_fif was 2026-05-27");
      assertThat(notices(fixture, "US0-expected")).singleElement().asString().contains("Deletion");

      fixture.until("2026-06-05T12:00:00Z");
      assertThat(fixture.next("suspension/WORLD/2026-05/US0"))
          .extracting(Status.Item::step, Status.Item::date)
          .containsExactly(StepName.CANCEL, LocalDate.of(2026, 8, 3));
      assertThat(fixture.export().lines("steps.csv", "kind", "step", "status"))
          .contains("review implement postponed");
      fixture.load(
          Map.of(
              "events_june.csv",
              EVENTS + "H2,US0,resumption,2026-06-08\n",
              "prices_june.csv",
              Market.prices("2026-06-08", "2026-06-11", SECURITIES.subList(1, 10), 10),
              "prices_resumed.csv",
              "date,security_id,close\n2026-06-08,US0,8\n2026-06-09,US0,7\n2026-06-10,US0,6\n"));
      Output out = fixture.until("2026-06-11T12:00:00Z").export();

      assertThat(
              out.lines(
                  "changes.csv", "index_id", "security_id", "change", "announced", "effective"))
          .containsExactlyInAnyOrder(
              "WORLD US0 delete 2026-05-25 2026-06-10", "INFRA US0 delete 2026-05-25 2026-06-10",
              "WORLD US2 shares 2026-05-27 2026-05-29", "INFRA US2 shares 2026-05-27 2026-05-29");
      // It is 10,000m of 99,000m, and falls by 40%.
      assertThat(out.table("levels.csv"))
          .filteredOn(row -> row.get("date").equals("2026-06-10"))
          .isNotEmpty()
          .allSatisfy(
              row ->
                  assertThat(Double.parseDouble(row.get("level")))
                      .isCloseTo(100 * 95 / 99.0, within(1e-8)));
      assertThat(
              out.lines(
                  "steps.csv",
                  "index_id",
                  "kind",
                  "period",
                  "security_id",
                  "step",
                  "date",
                  "status"))
          .contains(
              "INFRA suspension 2026-05 US0 announce 2026-05-29 done",
              "INFRA suspension 2026-05 US0 confirm 2026-06-08 done",
              "INFRA suspension 2026-05 US0 implement 2026-06-10 done");
      assertThat(notices(fixture, "US0-confirmed"))
          .singleElement()
          .asString()
          .contains("Wednesday 10 June 2026");
      assertThat(EvidenceTest.replicas(fixture)).allMatch(ReplicatedResult::matches);
    }
  }

  /** A free float of 57% is a FIF of 0.6 in edition 2010, and of 0.575 in edition 2026. */
  @Test
  void aRunningFamilyMovesToTheEditionBetweenTwoReviews() {
    Map<String, String> files = files("2026-01-28", 2010, "2026-05-15");
    files.put(
        "review_dates.csv",
        "index_id,period,cut_off,announce,implement\nWORLD,2026-05,2026-04-30,2026-05-01,2026-05-15\n");
    files.merge(
        "securities.csv", "2026-01-05,US0,US0,US,USD,55101010,1000000000,0.57\n", String::concat);
    try (LiveFixture fixture = new LiveFixture(scratch, "2026-04-29T01:00:00Z", files)) {
      fixture.load(Map.of("indexes.yaml", yaml("2026-01-28", 2026)));
      fixture
          .refuses(
              "ana",
              "definition submit",
              "family=WORLD effective=2026-05-15",
              "expected a day up to 2026-04-30")
          .accepts("ana", "definition submit", "family=WORLD effective=2026-04-30")
          .accepts("ben", "definition approve", "family=WORLD version=2")
          .until("2026-05-01T12:00:00Z")
          .approved("2026-05")
          .until("2026-05-16T12:00:00Z");
      Output out = fixture.export();
      assertThat(out.lines("steps.csv", "kind", "step", "date"))
          .contains("review announce 2026-02-13");
      assertThat(out.lines("constituents.csv", "index_id", "security_id", "date", "fif"))
          .contains("WORLD US0 2026-02-27 0.6", "WORLD US0 2026-05-15 0.575");
      assertThat(EvidenceTest.replicas(fixture)).allMatch(ReplicatedResult::matches);
      fixture.load(Map.of("indexes.yaml", yaml("2026-01-28", 2010)));
      fixture.refuses(
          "ana", "definition submit", "family=WORLD effective=2026-06-10", "cannot go back");
    }
  }

  /** Japan is closed on the day, and US0 never trades again. Its sixtieth day is 17 August. */
  @Test
  void inHistoryAClosedMarketsAdditionWaitsAndASuspendedSecuritysChangeIsCancelled() {
    Map<String, String> files = files("2026-04-29", 2026, "2026-08-20");
    files.merge(
        "securities.csv",
        """
    2026-04-01,JP1,JP1,JP,USD,55101010,1000,1
    2026-04-30,JP1,JP1,JP,USD,55101010,1000000000,1
    2026-04-30,JP0,JP0,JP,USD,55101010,1001000000,1
    2026-04-30,US0,US0,US,USD,55101010,1100000000,1
    """,
        String::concat);
    files.put("closures.csv", "date,country,kind\n2026-05-29,JP,full_day\n");
    files.put("events.csv", EVENTS + "H1,US0,suspension,2026-05-26\n");
    Output out = new Output(scratch.resolve("out"));
    Invocation run =
        Invocation.of(
            "run",
            Market.write(scratch, files),
            "--until",
            "2026-08-20",
            "--out",
            scratch.resolve("out"));
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(out.lines("changes.csv", "index_id", "security_id", "change", "cause", "effective"))
        .filteredOn(line -> line.startsWith("WORLD"))
        .containsExactlyInAnyOrder(
            "WORLD JP0 shares review 2026-05-29",
            "WORLD JP1 add review 2026-06-01",
            "WORLD US0 delete event 2026-08-19");
    assertThat(out.text("notices/2026-05-29-WORLD-postponement-2026-05-JP.txt"))
        .contains("JP1", "Some changes")
        .doesNotContain("JP0");
    assertThat(out.text("notices/2026-08-03-WORLD-suspension-2026-05-US0-cancelled.txt"))
        .contains("Number of shares", "2026-08-01");
    assertThat(out.text("notices/2026-08-17-WORLD-segment-change-2026-08-17.txt"))
        .contains("19 August 2026");
  }

  @Test
  void checkPointsALateBaseDateToTheEdition() {
    Path folder = Market.write(scratch, files("2026-04-29", 2010, "2026-04-29"));
    assertThat(Invocation.of("check", folder).out())
        .contains("note: WORLD starts on 2026-04-29", "edition: 2026");
  }

  @Test
  void checkNamesTheFrontierMarketsThatASegmentCovers() {
    Map<String, String> files = new HashMap<>(files("2026-04-29", 2026, "2026-04-29"));
    files.computeIfPresent("securities.csv", (name, rows) -> rows.replaceFirst(",US,", ",KE,"));
    assertThat(Invocation.of("check", Market.write(scratch, files)).out())
        .contains("note: WORLD covers frontier markets too: KE.");
  }

  private static List<String> notices(LiveFixture fixture, String named) {
    Output out = fixture.export();
    return out.files().stream()
        .filter(file -> file.contains(named) && file.endsWith(".txt"))
        .map(out::text)
        .toList();
  }

  private static Map<String, String> files(String base, int edition, String pricedUntil) {
    Map<String, String> files = new HashMap<>();
    files.put("indexes.yaml", yaml(base, edition));
    files.put(
        "securities.csv",
        SECURITIES.stream()
            .map(
                id ->
                    "2025-01-02,%s,%s,%s,USD,55101010,1000000000,1\n"
                        .formatted(id, id, id.substring(0, 2)))
            .collect(
                Collectors.joining(
                    "", "date,security_id,name,country,currency,gics,shares,free_float\n", "")));
    files.put(
        "prices.csv",
        Market.prices("2025-01-02", pricedUntil, SECURITIES, 10)
            .replace("close\n", "close,volume\n")
            .replace(",10.0\n", ",10.0,10000000\n"));
    return files;
  }

  private static String yaml(String base, int edition) {
    return """
        indexes:
          - {id: WORLD, methodology: msci-gimi, segment: imi, edition: %s, base_date: %s}
          - {id: INFRA, methodology: msci-infrastructure, parent: WORLD, base_date: %s}
        """
        .formatted(edition, base, base);
  }
}
