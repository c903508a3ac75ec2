package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.ops.Output;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.indexops.reports.summary.ReviewSummary;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A live GIMI review. The US has 100,000m: five companies of 14,400m, five of 2,800m and ten of
 * 1,400m. NEW has 3,000m and has too little float on the base date: a full review adds it, and a
 * light one does not.
 */
@Tag("slow")
class GimiReviewPageTest {
  private static final String REVIEW = "index=WORLD period=2027-02";
  private static final String PAGE = "/reviews/WORLD/2027-02";

  @TempDir Path scratch;

  @Test
  void anApproverPreviewsANoticeAndSettlesWhatWaitsFromTheConsole() {
    try (Site site = open(2026)) {
      LiveFixture fixture = site.fixture;
      Map<String, String> light =
          Map.of(
              "index",
              "WORLD",
              "period",
              "2027-02",
              "kind",
              "light",
              "trigger",
              "closures",
              "reason",
              "Storms");
      assertThat(
              Site.json(
                      site.bearing("approver")
                          .post("/api/v1/decisions/review/set-kind/preview", light))
                  .get("notices")
                  .get(0)
                  .asText())
          .contains("Storms", "light");
      assertThat(fixture.operations().review("WORLD", YearMonth.of(2027, 2)).version())
          .isEqualTo(1);

      fixture
          .approved("2027-02")
          .until("2027-02-10T12:00:00Z")
          .accepts("al", "review amend", REVIEW + " security=NEW action=set_fif fif=0.9")
          .accepts("al", "review submit", REVIEW);
      Site.Visitor approver = site.loggedIn("approver");
      assertThat(approver.get(PAGE).body())
          .contains("NEW in WORLD to 0.9")
          .containsPattern("/decisions/review/approve[^\"]*version=2");
      assertThat(site.loggedIn("viewer").get(PAGE).body()).doesNotContain("to 0.9");
      approver.submit(
          "/decisions/review/approve",
          "id",
          "late",
          "index",
          "WORLD",
          "period",
          "2027-02",
          "version",
          "2",
          "reason",
          "Agreed");
      assertThat(fixture.operations().review("WORLD", YearMonth.of(2027, 2)).version())
          .isEqualTo(2);

      long batch =
          fixture.loadAs("al", Map.of("withholding.csv", "country,rate\nUS,0.3\n")).batch();
      fixture.accepts("bo", "review move", REVIEW + " implement=2027-03-02");
      assertThat(approver.get("/").body())
          .contains("Held rows of batch " + batch, "bo asks to move", "implement=2027-03-02");
      assertThat(approver.get(PAGE + "?tab=history").body())
          .contains("bo asks to move")
          .doesNotContain("Implementation moved");
      fixture.accepts("bo", "rules approve", "batch=" + batch);
      assertThat(approver.get("/audit?tab=approvals").body())
          .contains("Held rows of batch " + batch);
    }
  }

  @Test
  void aCommitteeMakesAReviewLightAfterItsCutOff() {
    try (Site site = open(2026)) {
      LiveFixture fixture = site.fixture;
      Site.Visitor operator = site.bearing("operator");
      assertThat(standard(operator)).isEqualTo("2800 1400 3220 10 11 2800 0.8641");
      assertThat(site.loggedIn("operator").get(PAGE).body())
          .containsSubsequence("Universe cut", "2026-11-30", "Liquidity cut", "2026-12-31");
      fixture
          .approved("2027-02")
          .refuses("bo", "review set-kind", REVIEW + " kind=full", "a full review already")
          .refuses("bo", "review set-kind", REVIEW + " kind=light", "Give a trigger");
      assertThat(
              fixture
                  .send("bo", "review set-kind", REVIEW + " kind=light trigger=closures")
                  .message())
          .contains("will be a light review", "version 2, which must be submitted")
          .doesNotContain("late");
      assertThat(fixture.operations().review("WORLD", YearMonth.of(2027, 2)).lines()).isEmpty();
      assertThat(standard(operator)).startsWith("2800 1400 3220 10 10 2800");
      assertThat(site.loggedIn("approver").get(PAGE + "?tab=markets").body())
          .contains(
              "light rebalancing",
              "United States",
              "1,400–3,220",
              "10 kept at a light review",
              "<svg class=\"chart\"",
              "Set kind");
      assertThat(site.loggedIn("viewer").get(PAGE + "?tab=markets").body()).doesNotContain("3,220");

      assertThatThrownBy(
              () ->
                  fixture.load(
                      Map.of("review_dates.csv", "index_id,period,kind\nWORLD,2027-02,full\n")))
          .hasMessageContaining("expected light");

      fixture.accepts("bo", "review set-kind", REVIEW + " kind=full");
      assertThat(fixture.operations().review("WORLD", YearMonth.of(2027, 2)).lines())
          .extracting(ReviewSummary.Line::security)
          .containsExactly("NEW");
      assertThat(
              fixture
                  .until("2027-02-02T12:00:00Z")
                  .send("bo", "review set-kind", REVIEW + " kind=light trigger=volatility")
                  .message())
          .contains("late: the rule book has it by 2027-02-01");
      fixture
          .approved("2027-02")
          .until("2027-02-10T12:00:00Z")
          .refuses("bo", "review set-kind", REVIEW + " kind=full", "its kind is final");
      Output out = fixture.export();
      assertThat(
              out.files().stream()
                  .filter(name -> name.contains("-review-2027-02") && name.endsWith(".txt"))
                  .sorted()
                  .map(name -> out.text(name).replaceAll("\\s+", " ")))
          .satisfiesExactly(
              full -> assertThat(full).contains("will carry out a full review"),
              light ->
                  assertThat(light).contains("unexpected market closures", "Because of a test"),
              again -> assertThat(again).contains("high volatility"),
              results -> assertThat(results).contains("This review is a light rebalancing"));
    }
  }

  @Test
  void edition2010ShowsItsMarketsAndHasNoChoiceOfKind() {
    try (Site site = open(2010)) {
      assertThat(site.loggedIn("approver").get(PAGE + "?tab=markets").body())
          .contains("1,400–3,220", "Kept at a quarterly review", "<svg class=\"chart\"")
          .doesNotContain("Set kind");
      site.fixture.refuses(
          "bo", "review set-kind", REVIEW + " kind=light trigger=closures", "edition 2026");
      assertThat(
              site.fixture
                  .load(Map.of("review_dates.csv", "index_id,period,kind\nWORLD,2027-05,light\n"))
                  .warnings())
          .first()
          .asString()
          .contains("has no effect");
    }
  }

  @Test
  void todayShowsALateAmendmentAndASuspendedMember() {
    try (Site site = open(2026)) {
      LiveFixture fixture = site.fixture;
      fixture
          .approved("2027-02")
          .until("2027-02-10T12:00:00Z")
          .accepts("al", "review amend", REVIEW + " security=US0 action=drop")
          .accepts("al", "review submit", REVIEW);
      assertThat(site.loggedIn("approver").get("/").body())
          .contains(
              "Amendment pending", "An approver other than al (you can)", "drop US0 in WORLD");
      assertThat(site.loggedIn("viewer").get("/").body())
          .doesNotContain("Amendment pending", "US0");

      List<String> trading =
          Stream.concat(Stream.of("NEW"), IntStream.range(1, 20).mapToObj(i -> "US" + i)).toList();
      fixture
          .accepts("bo", "review approve", REVIEW + " version=2")
          .load(
              Map.of(
                  "events.csv",
                  "event_id,security_id,type,date\nH1,US0,suspension,2027-02-11\n",
                  "prices_later.csv",
                  Market.prices("2027-02-11", "2027-03-05", trading, 10)));
      fixture.until("2027-02-27T12:00:00Z");
      assertThat(site.loggedIn("operator").get("/").body())
          .contains("The changes to Company (US0) wait until it trades again");
      assertThat(site.bearing("operator").get("/api/v1/explain/WORLD/securities/NEW").body())
          .contains("For the review of 2027-02. Close of 2027-01-");
    }
  }

  private static String standard(Site.Visitor operator) {
    JsonNode line = operator.json("/api/v1" + PAGE + "/markets").get("items").get(1);
    return String.format(
        Locale.ROOT,
        "%.0f %.0f %.0f %d %d %.0f %.4f",
        line.get("reference").asDouble() / 1e6,
        line.get("range_low").asDouble() / 1e6,
        line.get("range_high").asDouble() / 1e6,
        line.get("companies_before").asInt(),
        line.get("companies_after").asInt(),
        line.get("cutoff").asDouble() / 1e6,
        line.get("cumulative_coverage").asDouble());
  }

  private Site open(int edition) {
    List<String> ids =
        Stream.concat(Stream.of("NEW"), IntStream.range(0, 20).mapToObj(i -> "US" + i)).toList();
    String securities =
        IntStream.range(0, 20)
            .mapToObj(
                i ->
                    "2026-06-01,US%s,Company,US,USD,55101010,%se5,1\n"
                        .formatted(i, i < 5 ? 14400 : i < 10 ? 2800 : 1400))
            .collect(Collectors.joining());
    Map<String, String> files =
        Map.of(
            "indexes.yaml",
            "indexes:\n- {id: WORLD, methodology: msci-gimi, edition: %s, base_date: 2027-01-25}\n"
                .formatted(edition),
            "securities.csv",
            "date,security_id,name,country,currency,gics,shares,free_float\n"
                + "2026-06-01,NEW,Newcomer,US,USD,55101010,3000e5,0.05\n"
                + "2027-01-27,NEW,Newcomer,US,USD,55101010,3000e5,1\n"
                + securities,
            "prices.csv",
            Market.prices("2026-06-01", "2027-02-10", ids, 10)
                .replace("close\n", "close,volume\n")
                .replace("10.0\n", "10.0,1e7\n"));
    return new Site(
        new LiveFixture(scratch, "2027-02-01T12:00:00Z", files), WebOptions.loopback(0));
  }
}
