package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.schedule.Stop;
import org.indexops.db.schedule.StopStore;
import org.indexops.ops.Output;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** 26 January 2027 is a Tuesday: ten business days before it is the 12th, and two is the 22nd. */
@Tag("slow")
class EventsTest {
  private static final String ANNOUNCEMENTS = "event_announcements.csv";

  @TempDir Path scratch;

  private LiveFixture fixture(String now, Map<String, String> more) {
    Map<String, String> files = Market.files("2027-01-05", "2027-01-29");
    files.putAll(more);
    return new LiveFixture(scratch, now, files);
  }

  private static List<String> life(LiveFixture fixture) {
    return fixture.export().lines(ANNOUNCEMENTS, "announced", "event_id", "stage", "late");
  }

  private static List<String> notices(LiveFixture fixture) {
    return fixture.export().results().keySet().stream()
        .filter(name -> name.matches("notices/.*-event-.*txt"))
        .map(name -> name.replaceAll(".*-event-|\\.txt", ""))
        .sorted()
        .toList();
  }

  @Test
  void anEventIsAnnouncedAtEachStageAndSurvivesTheLossOfTemporal() {
    try (LiveFixture fixture =
        fixture(
            "2027-01-08T12:00:00Z",
            Map.of(
                "events.csv",
                """
    event_id,security_id,type,date,amount,status
    D1,US2,dividend,2027-01-20,0.5,
    D2,USN,dividend,2027-01-20,0.5,
    X1,USN,deletion,2027-01-20,,
    """))) {
      fixture
          .accepts("al", "event declare", "event=E1 security=US1 type=acquisition")
          .until("2027-01-11T12:00:00Z")
          .accepts(
              "al",
              "event declare",
              "event=E1 security=US1 type=acquisition effective=2027-01-26 amount=11")
          .until("2027-01-13T12:00:00Z")
          .accepts(
              "al",
              "event declare",
              "event=E1 security=US1 type=acquisition effective=2027-01-26 amount=12")
          .accepts("al", "event confirm", "event=E1")
          .downUntil("2027-01-21T12:00:00Z")
          .until("2027-01-27T12:00:00Z");

      assertThat(life(fixture))
          .containsExactly(
              "2027-01-08 E1 undetermined false",
              "2027-01-11 E1 expected false",
              "2027-01-13 E1 amended false",
              "2027-01-22 E1 confirmed false",
              "2027-01-26 E1 implemented false");
      assertThat(notices(fixture))
          .containsExactly("E1-1-undetermined", "E1-2-expected", "E1-3-amended", "E1-4-confirmed");
      assertThat(fixture.export().text("notices/2027-01-22-WORLD-event-E1-4-confirmed.txt"))
          .contains("US1 leaves INFRA, WORLD", "12 a share in cash", "50.00%");
      assertThat(
              fixture
                  .export()
                  .lines("changes.csv", "index_id", "security_id", "change", "effective"))
          .contains("WORLD US1 delete 2027-01-26");
      Output files = DailyFilesTest.written(fixture, scratch);
      assertThat(files.lines("2027-01-13/advance_events.csv", "event_id", "status", "terms"))
          .containsExactly("E1 expected amount 12", "D1 confirmed amount 0.5");
      assertThat(files.lines("2027-01-22/advance_events.csv", "event_id", "status"))
          .containsExactly("E1 confirmed");
      assertThat(fixture.log)
          .filteredOn(line -> line.workflowId().startsWith("advance_events/WORLD/2027-01-22"))
          .singleElement()
          .satisfies(
              line ->
                  assertThat(line.at())
                      .isBetween(
                          Instant.parse("2027-01-22T22:30:00Z"),
                          Instant.parse("2027-01-22T22:40:00Z")));
      fixture.refuses("al", "event cancel", "event=E1", "published up to 2027-01-26");
    }
  }

  /**
   * The US is worth 20,000 dollars. 60 shares are 3% of it; 10 wait for the review; rights of one
   * for ten at 1.9 raise 0.95%, and at 2, 1%.
   */
  @Test
  void onlyALargeChangeIsDescribed() {
    try (LiveFixture fixture =
        fixture(
            "2027-01-11T12:00:00Z",
            Map.of(
                "events.csv",
                """
    event_id,security_id,type,date,new_shares,old_shares,price
    BIG,US1,offering,2027-01-26,60,,
    TINY,US2,offering,2027-01-26,10,,
    R1,US1,rights,2027-01-28,1,10,1.9
    R2,US2,rights,2027-01-27,1,10,2
    """))) {
      fixture.until("2027-01-14T23:00:00Z");
      assertThat(life(fixture))
          .containsExactly(
              "2027-01-12 BIG expected false",
              "2027-01-12 TINY expected false",
              "2027-01-13 R2 expected false",
              "2027-01-14 R1 expected false");
      assertThat(notices(fixture)).containsExactly("BIG-1-expected", "R2-1-expected");

      fixture
          .accepts("al", "event cancel", "event=R2")
          .refuses("al", "event confirm", "event=R2", "is cancelled")
          .downUntil("2027-01-22T12:00:00Z")
          .until("2027-01-28T12:00:00Z");
      assertThat(life(fixture))
          .contains(
              "2027-01-14 R2 cancelled false",
              "2027-01-26 BIG implemented false",
              "2027-01-26 TINY deferred false");
      assertThat(notices(fixture)).contains("R2-2-cancelled");
      assertThat(fixture.export().lines("changes.csv", "security_id", "new_value"))
          .containsOnly("US1 1060");
    }
  }

  @Test
  void whatReachesItsCloseUnannouncedIsAnnouncedFirstAndLate() {
    try (LiveFixture fixture =
        new LiveFixture(
            scratch, "2027-01-06T12:00:00Z", Market.files("2027-01-05", "2027-01-05"))) {
      fixture
          .until("2027-01-07T01:00:00Z")
          .load(
              Map.of(
                  "prices.csv",
                  Market.prices("2027-01-06", "2027-01-06", Market.SECURITIES, 10),
                  "events.csv",
                  "event_id,security_id,type,date,price\nB1,NZ1,bankruptcy,2027-01-06,0.00001\n",
                  "memberships_jp.csv",
                  "index_id,security_id,added,deleted\nWORLD,JP1,2027-01-05,2027-01-06\n"));

      assertThat(
              fixture.log.stream()
                  .map(LiveFixture.Logged::text)
                  .filter(text -> text.startsWith("2027-01-06 WORLD"))
                  .map(text -> text.substring(18)))
          .containsSubsequence(
              "event B1 confirmed, late",
              "event removal-JP1-2027-01-05 confirmed, late",
              "closed",
              "event B1 implemented, late",
              "event removal-JP1-2027-01-05 implemented, late");
      assertThat(fixture.export().text("notices/2027-01-06-WORLD-event-B1-1-confirmed.txt"))
          .contains("is late");
      // (10 + 10 + 10 + 0.00001) / 40
      assertThat(fixture.export().lines("levels.csv", "date", "level"))
          .contains("2027-01-06 75.000025");
    }
  }

  @Test
  void whatIsDatedAtAWeekendIsAnnouncedForMonday() {
    try (LiveFixture fixture =
        fixture(
            "2027-01-07T12:00:00Z",
            Map.of(
                "events.csv",
                "event_id,security_id,type,date,amount\nE1,US1,deletion,2027-01-09,\nD1,US2,dividend,2027-01-10,0.1\n"))) {
      fixture.load(
          Map.of("memberships_jp.csv", "index_id,security_id,added\nWORLD,JPN,2027-01-09\n"));
      Output out = fixture.until("2027-01-12T12:00:00Z").export();

      assertThat(out.lines(ANNOUNCEMENTS, "date")).containsOnly("2027-01-11");
      assertThat(out.lines("changes.csv", "effective")).containsOnly("2027-01-11");
      assertThat(
              DailyFilesTest.written(fixture, scratch)
                  .lines("2027-01-08/advance_events.csv", "date"))
          .hasSize(3)
          .containsOnly("2027-01-11");
    }
  }

  @Test
  void aRightsIssueIsImplementedOnlyOnceItsSecurityTrades() {
    Map<String, String> files = Market.files("2027-01-05", "2027-01-07");
    files.put(
        "prices_others.csv",
        Market.prices("2027-01-08", "2027-01-13", List.of("US1", "US2", "JP1"), 10));
    files.put("prices_nz.csv", Market.prices("2027-01-12", "2027-01-13", List.of("NZ1"), 9));
    files.put(
        "closures.csv", "date,country,kind\n2027-01-08,NZ,full_day\n2027-01-11,NZ,full_day\n");
    files.put(
        "events.csv",
        "event_id,security_id,type,date,new_shares,old_shares,price\nR1,NZ1,rights,2027-01-08,1,2,7\n");
    try (LiveFixture fixture = new LiveFixture(scratch, "2027-01-06T12:00:00Z", files)) {
      Output out = fixture.until("2027-01-14T12:00:00Z").export();

      assertThat(out.lines(ANNOUNCEMENTS, "announced", "stage", "effect"))
          .last()
          .isEqualTo("2027-01-12 implemented NZ1 has 1500 shares in INFRA, WORLD");
      assertThat(out.lines("changes.csv", "security_id", "announced", "effective"))
          .containsOnly("NZ1 2027-01-06 2027-01-12");
    }
  }

  @Test
  void aSpinOffIsImplementedOnlyOnceItsNewCompanyTrades() {
    Map<String, String> files = Market.files("2027-01-05", "2027-01-07");
    files.put(
        "prices_others.csv",
        Market.prices("2027-01-08", "2027-01-12", List.of("NZ1", "US2", "JP1"), 10));
    files.put("prices_us1.csv", Market.prices("2027-01-08", "2027-01-12", List.of("US1"), 9));
    files.put("prices_kid.csv", Market.prices("2027-01-12", "2027-01-12", List.of("KID"), 1.4));
    files.put(
        "securities_kid.csv",
        "date,security_id,name,country,currency,gics,shares\n2027-01-12,KID,Kid,US,USD,55101010,1000\n");
    files.put(
        "events.csv",
        "event_id,security_id,type,date,new_shares,old_shares,other_security_id\nS1,US1,spin_off,2027-01-08,1,1,KID\n");
    try (LiveFixture fixture = new LiveFixture(scratch, "2027-01-06T12:00:00Z", files)) {
      Output out = fixture.until("2027-01-13T12:00:00Z").export();

      assertThat(out.lines(ANNOUNCEMENTS, "announced", "stage")).endsWith("2027-01-12 implemented");
      // (9 + 1.4 + 30) / 40
      assertThat(out.lines("levels.csv", "date", "level"))
          .contains("2027-01-11 100", "2027-01-12 101");
      assertThat(
              DailyFilesTest.written(fixture, scratch)
                  .lines("2027-01-11/advance_events.csv", "event_id", "stage"))
          .containsExactly("S1 confirmed");
    }
  }

  @Test
  void anEventStillExpectedOnItsDayRaisesAnAlertAndIsLeftOut() {
    try (LiveFixture fixture = fixture("2027-01-06T12:00:00Z", Map.of())) {
      fixture
          .accepts(
              "al", "event declare", "event=E1 security=US1 type=deletion effective=2027-01-08")
          .accepts("al", "event declare", "event=S1 security=US2 type=split effective=2027-01-08")
          .refuses(
              "al", "event confirm", "event=S1", "The event's new_shares, empty: expected a value")
          .refuses(
              "al",
              "event declare",
              "event=D1 security=US1 type=dividend effective=2027-01-08 amount=10 status=confirmed",
              "below its previous close")
          .refuses(
              "al", "event declare", "event=D1 security=US9 type=deletion", "no row in securities")
          .refuses("al", "event cancel", "event=D1", "There is no event")
          .until("2027-01-09T12:00:00Z");

      assertThat(life(fixture)).containsExactly("2027-01-06 E1 expected true");
      assertThat(fixture.export().lines("alerts.csv", "kind", "message"))
          .anyMatch(
              line ->
                  line.startsWith("breach")
                      && line.contains("corporate event E1 (WORLD)")
                      && line.contains("only expected"))
          .anyMatch(line -> line.contains("split S1 of US2 is still only expected"));
      assertThat(fixture.export().table("changes.csv")).isEmpty();
      fixture
          .refuses("al", "event confirm", "event=E1", "published up to")
          .accepts("al", "event confirm", "event=E1 effective=2027-01-11")
          .until("2027-01-12T12:00:00Z");
      assertThat(fixture.export().lines("changes.csv", "security_id", "effective"))
          .containsOnly("US1 2027-01-11");
    }
  }

  @Test
  void aSuspendedPriceIsCarriedAndNotWaitedFor() {
    Map<String, String> files = Market.files("2027-01-05", "2027-01-05");
    files.put(
        "prices_others.csv",
        Market.prices("2027-01-06", "2027-01-21", List.of("US1", "US2", "JP1"), 10));
    files.put("prices_nz.csv", "date,security_id,close\n2027-01-08,NZ1,4\n2027-01-21,NZ1,8\n");
    files.put(
        "events.csv",
        "event_id,security_id,type,date\nS,NZ1,suspension,2027-01-06\nR,NZ1,resumption,2027-01-21\n");
    try (LiveFixture fixture = new LiveFixture(scratch, "2027-01-06T12:00:00Z", files)) {
      Output out = fixture.until("2027-01-22T12:00:00Z").export();
      assertThat(out.lines("levels.csv", "date", "level"))
          .contains("2027-01-08 100", "2027-01-20 100", "2027-01-21 95");
      assertThat(out.lines("alerts.csv", "message"))
          .filteredOn(line -> line.startsWith("NZ1"))
          .satisfiesExactly(
              line -> assertThat(line).contains("price of 2027-01-08 is not used"),
              line -> assertThat(line).contains("suspended for 10 business days"));
    }
  }

  @Test
  void aForcedLimitOutlastsAReviewAndHistoryAnnouncesNothing() {
    Map<String, String> files = Market.files("2027-01-05", "2027-02-26");
    files.put(
        "events.csv",
        "event_id,security_id,type,date,foreign_limit\nL1,JP1,foreign_limit,2027-01-12,0.33\nL2,JP1,foreign_limit,2027-01-13,0.6\n");
    try (LiveFixture fixture = new LiveFixture(scratch, "2027-02-27T12:00:00Z", files)) {
      Output out = fixture.export();
      assertThat(out.lines("changes.csv", "security_id", "change", "effective", "new_value"))
          .filteredOn(line -> line.startsWith("JP1"))
          .containsOnly("JP1 fif 2027-01-12 0.33");
      assertThat(out.lines("constituents.csv", "date", "security_id", "fif"))
          .contains("2027-02-26 JP1 0.33", "2027-02-26 JPN 1");
      assertThat(fixture.log)
          .isNotEmpty()
          .noneMatch(line -> line.workflowId().matches("(event|advance_events|client_files)/.*"));
    }
  }

  @Test
  void aCloseWaitsForAnAnnouncementThatHasFailed() {
    try (LiveFixture fixture = fixture("2027-01-06T12:00:00Z", Map.of())) {
      fixture
          .engine()
          .database()
          .write(
              sql ->
                  new StopStore(sql)
                      .add(
                          new Stop(
                              new IndexId("WORLD"), "event/WORLD/E1", Stop.Kind.FAULT, "Failed")));
      fixture
          .accepts(
              "al",
              "event declare",
              "event=E1 security=US1 type=deletion effective=2027-01-06 status=confirmed")
          .until("2027-01-07T01:00:00Z");
      assertThat(fixture.next("close/WORLD/2027-01-06").detail())
          .contains("waits for the announcement of E1");

      fixture.accepts("al", "step retry", "index=WORLD");
      assertThat(life(fixture))
          .containsExactly("2027-01-07 E1 confirmed true", "2027-01-07 E1 implemented true");
    }
  }
}
