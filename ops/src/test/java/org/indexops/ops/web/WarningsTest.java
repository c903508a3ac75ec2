package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A warning stays in sight, for the operations team alone, until someone acknowledges it. */
@Tag("slow")
class WarningsTest {
  private static final String DAY = "date,security_id,close,Adj Close\n";

  @TempDir Path scratch;

  @Test
  void aRestatedCloseWarnsAsTheFirstOneWouldHave() {
    try (LiveFixture fixture =
        new LiveFixture(
            scratch, "2027-01-06T12:00:00Z", Market.files("2027-01-04", "2027-01-05"))) {
      fixture.load(Map.of("prices_fix.csv", "date,security_id,close\n2027-01-05,US1,14\n"));
      fixture.accepts("approver", "correction decide", "index=WORLD number=1 choice=restate");
      assertThat(fixture.operations().status().warnings().latest())
          .map(warning -> warning.kind() + " " + warning.subject())
          .containsExactly("load_effect batch 2", "price_move US1", "price_move US1");
      assertThat(fixture.operations().status().warnings().latest())
          .filteredOn(warning -> warning.indexId() != null)
          .hasSize(1);
    }
  }

  @Test
  void theWarningsOfLoadsAndClosesStayUntilAcknowledged() {
    Map<String, String> files = Market.files("2027-01-04", "2027-01-05");
    files.computeIfPresent("prices.csv", (name, text) -> text.replace("04,US2,10", "04,US2,7"));
    LiveFixture fixture = new LiveFixture(scratch, "2027-01-06T12:00:00Z", files);
    try (Site site = new Site(fixture, WebOptions.loopback(0))) {
      Site.Visitor operator = site.loggedIn("operator");
      // US2 rose by 43% before the family went live. The load and the close both say so.
      fixture.accepts("ana", "warning acknowledge", "batch=1");
      assertThat(fixture.operations().status().warnings().backfill()).isEqualTo(1);
      assertThat(fixture.operations().status().isAllWell()).isTrue();

      String prices = Market.prices("2027-01-06", "2027-01-06", Market.SECURITIES, 10);
      fixture.load(Map.of("prices_6.csv", prices.replace("US1,10", "US1,20")));
      fixture.until("2027-01-07T12:00:00Z");
      assertThat(fixture.operations().status().isAllWell()).isFalse();
      assertThat(site.bearing("operator").json("/api/v1/warnings").get("items"))
          .filteredOn(warning -> warning.get("live").asBoolean())
          .map(warning -> warning.get("kind").asText() + " " + warning.get("subject").asText())
          .containsExactly("price_move US1", "price_jump US1");
      String jump = "US1 goes from 10 to 20";
      for (String page : List.of("/", "/loads", "/warnings?batch=2")) {
        assertThat(operator.get(page).body()).as(page).contains(jump);
        assertThat(site.loggedIn("viewer").get(page).body()).as(page).doesNotContain(jump);
      }
      assertThat(site.bearing("viewer").get("/api/v1/warnings").statusCode()).isEqualTo(403);

      fixture
          .refuses("ana", "warning acknowledge", "", "Say which")
          .refuses("ana", "warning acknowledge", "numbers=3-1", "lower number first")
          .refuses("ana", "warning acknowledge", "kind=price_jump up_to=1", "No open warning")
          .accepts("ana", "warning acknowledge", "backfill=true");
      assertThat(fixture.operations().status().warnings().summary())
          .isEqualTo("2 live and 0 from a backfill (price_jump 1, price_move 1)");
      assertThat(
              operator
                  .submit(
                      "/decisions/warning/acknowledge",
                      "id",
                      "d1",
                      "batch",
                      "2",
                      "reason",
                      "A takeover bid")
                  .statusCode())
          .isEqualTo(303);
      assertThat(operator.get("/").body()).doesNotContain(jump);
      assertThat(operator.get("/warnings?tab=acknowledged").body())
          .contains(jump, "A takeover bid");
      assertThat(
              site.bearing("operator")
                  .post(
                      "/api/v1/decisions/warning/acknowledge",
                      Map.of("index", "INFRA", "reason", "The same bid"))
                  .statusCode())
          .isEqualTo(200);
      assertThat(fixture.operations().status().isAllWell()).isTrue();
      assertThat(fixture.export().text("audit.jsonl"))
          .contains("decision.warning.acknowledge", "A takeover bid");

      // The same doubt in each day's file is one warning.
      assertThat(fixture.load(Map.of("prices_7.csv", DAY + "2027-01-07,US2,10,9\n")).warnings())
          .hasSize(1);
      assertThat(fixture.load(Map.of("prices_8.csv", DAY + "2027-01-08,US2,10,9\n")).warnings())
          .hasSize(1);
      assertThat(fixture.operations().status().warnings().total()).isEqualTo(1);
      fixture.accepts("ana", "warning acknowledge", "kind=ignored_column");
      assertThat(fixture.load(Map.of("prices_11.csv", DAY + "2027-01-11,US2,10,9\n")).warnings())
          .isEmpty();

      HttpResponse<String> upload =
          operator.post(
              "/loads",
              "multipart/form-data; boundary=cut",
              """
              --cut
              Content-Disposition: form-data; name="csrf"

              %s
              --cut
              Content-Disposition: form-data; name="files"; filename="rates_2026-12-24.csv"

              date,currency,per_usd
              --cut--
              """
                  .formatted(operator.csrf())
                  .replace("\n", "\r\n"));
      assertThat(operator.get(Site.location(upload)).body())
          .contains("Nothing was loaded", "fx_2026-12-24.csv")
          .doesNotContain("note good");
      assertThat(fixture.operations().status().isAllWell()).isFalse();
    }
  }
}
