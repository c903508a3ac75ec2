package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.indexops.ops.inbox.Inbox;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** WORLD holds four equal members at 10 dollars, and so stays at 100. */
@Tag("slow")
class ParallelRunTest {
  @TempDir Path scratch;
  @TempDir Path home;

  @Test
  void aBreakRaisesAnAlertOrHoldsTheCloseAndThePageShowsIt() throws IOException {
    try (Site site =
        new Site(
            new LiveFixture(
                scratch, "2027-01-06T12:00:00Z", Market.files("2027-01-05", "2027-01-14")),
            WebOptions.loopback(0))) {
      LiveFixture fixture = site.fixture;
      aBreakRaisesOneAlertWhicheverSideComesFirst(fixture);
      aHeldCloseGoesAheadOnAgreementOrRelease(fixture);
      thePageComparesLoadsAndUploads(site.loggedIn("operator"));
      assertThat(site.loggedIn("viewer").get("/parallel/report?index=WORLD").statusCode())
          .isEqualTo(403);
    }
  }

  @Test
  void aHoldWaitsForNoLevelOnADayWhenEveryMarketIsShut() {
    try (LiveFixture fixture =
        new LiveFixture(
            scratch, "2027-01-01T12:00:00Z", Market.files("2026-12-30", "2027-01-05"))) {
      fixture
          .accepts("operator", "parallel set", "index=WORLD on_break=hold")
          .until("2027-01-05T01:00:00Z");

      assertThat(fixture.export().text("levels.csv"))
          .contains("2027-01-01")
          .doesNotContain("2027-01-04");
    }
  }

  private void aBreakRaisesOneAlertWhicheverSideComesFirst(LiveFixture fixture) throws IOException {
    Path inbox = Files.createDirectories(home.resolve("inbox"));
    Files.writeString(
        inbox.resolve("feeds.yaml"),
        """
        feeds:
          - {table: parallel_levels, files: "old_{index_id}.csv", columns: {date: Day, level: Value}}
        """);
    Files.writeString(
        inbox.resolve("old_WORLD.csv"), "Day,Value\n2027-01-05,100\n2027-01-06,101\n");
    Files.writeString(
        inbox.resolve("parallel_constituents.csv"),
        "index_id,date,security_id,price\nWORLD,2027-01-06,US1,10.4\nWORLD,2027-01-06,US2,10\nWORLD,2027-01-06,NZ1,10\nWORLD,2027-01-06,JP1,10\n");
    Inbox watcher =
        new Inbox(
            fixture.engine().loader(), home, Duration.ZERO, Clock.systemUTC(), (id, text) -> {});
    watcher.look();
    watcher.look();
    assertThat(inbox.resolve("old_WORLD.csv")).doesNotExist();
    assertThat(alerts(fixture)).isEmpty();

    fixture.until("2027-01-08T12:00:00Z");
    assertThat(alerts(fixture))
        .singleElement()
        .asString()
        .contains("is 101 and ours is 100: +100.00 bp", "US1 price (+100.00 bp)");

    fixture.load(level("2027-01-07", 100.02));
    fixture.load(
        Map.of(
            "parallel_levels_all.csv",
            "index_id,date,level\nWORLD,2027-01-06,101\nWORLD,2027-01-07,100.02\n"));
    assertThat(alerts(fixture)).hasSize(2).last().asString().contains("2027-01-07", "+2.00 bp");
    assertThatThrownBy(
            () ->
                fixture.load(
                    Map.of("parallel_levels.csv", "index_id,date,level\nWRLD,2027-01-07,100\n")))
        .hasMessageContaining("one of our indexes");
  }

  private static void aHeldCloseGoesAheadOnAgreementOrRelease(LiveFixture fixture) {
    fixture
        .refuses("operator", "parallel set", "index=WORLD tolerance=-1", "basis points")
        .accepts("operator", "parallel set", "index=WORLD tolerance=5 on_break=hold")
        .until("2027-01-09T01:00:00Z");
    assertThat(fixture.export().text("alerts.csv")).contains("level of WORLD has not come");
    fixture.load(level("2027-01-08", 100.06));
    assertThat(fixture.until("2027-01-09T02:00:00Z").export().text("alerts.csv"))
        .contains("+6.00 bp, against a tolerance of 5 bp");
    assertThat(fixture.export().text("levels.csv")).doesNotContain("2027-01-08");

    fixture.load(level("2027-01-08", 100.05));
    fixture.load(level("2027-01-11", 99));
    assertThat(fixture.until("2027-01-12T01:00:00Z").export().text("levels.csv"))
        .contains("2027-01-08")
        .doesNotContain("2027-01-11");
    fixture.accepts("operator", "close release", "index=WORLD date=2027-01-11");
    assertThat(fixture.until("2027-01-12T02:00:00Z").export().text("levels.csv"))
        .contains("2027-01-11");
  }

  private static void thePageComparesLoadsAndUploads(Site.Visitor operator) {
    assertThat(operator.get("/parallel?index=WORLD").body())
        .contains(
            "breaks on 2 of the 5 days", "holds the close", "10.4", "/parallel/report?index=WORLD");
    assertThat(operator.get("/parallel/report?index=WORLD&from=2027-01-07&to=2027-01-08").body())
        .contains("agrees within 5 bp on the 2 days", "Approved by", "-97.03");
    assertThat(operator.get("/parallel?index=INFRA").body()).contains("Nothing can be compared");

    String part = "--cut\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n%s\r\n";
    String shown =
        Site.location(
            operator.post(
                "/parallel",
                "multipart/form-data; boundary=cut",
                part.formatted("csrf", "", operator.csrf())
                    + part.formatted("index", "", "INFRA")
                    + part.formatted(
                        "files", "; filename=\"theirs.csv\"", "date,security_id\n2027-01-06,<b>\n")
                    + "--cut--\r\n"));
    assertThat(operator.get(shown).body()).contains("INFRA breaks", "&lt;b&gt;", "membership");
    assertThat(operator.get(shown.replace("/parallel", "/parallel/report")).body())
        .contains("theirs.csv", "&lt;b&gt;");
  }

  private static Map<String, String> level(String day, double level) {
    return Map.of(
        "parallel_levels.csv", "index_id,date,level\nWORLD,%s,%s\n".formatted(day, level));
  }

  private static List<String> alerts(LiveFixture fixture) {
    return fixture.export().lines("alerts.csv", "message").stream()
        .filter(message -> message.contains("parallel run"))
        .toList();
  }
}
