package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.indexops.activities.family.FamilyView;
import org.indexops.ops.Output;
import org.indexops.ops.delivery.ClientFolder;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.indexops.reports.audit.LevelReplication;
import org.indexops.reports.audit.ReplicatedResult;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * WORLD stays at 100 in dollars, and the dollar rises from 0.8 to 0.9 euros. HEDGED sold dollars at
 * 0.808 on its base date, 25 January 2027, and so stands at 101. Later forwards equal the spot.
 */
@Tag("slow")
class LiveOverlaysTest {

  private static final String OVERLAY =
      "  - {id: %s, methodology: overlay, parent: %s, base_date: %s, currency: EUR, variant: net, %s}\n";
  private static final String RATES = "date,currency,per_usd\n";

  @TempDir Path scratch;

  @Test
  void aHedgeIsPublishedExplainedCorrectedAndReplicated() {
    try (Site site =
        new Site(
            new LiveFixture(scratch, "2027-01-27T12:00:00Z", files()), WebOptions.loopback(0))) {
      LiveFixture fixture = site.fixture.until("2027-01-29T12:00:00Z");
      Site.Visitor operator = site.loggedIn("operator");

      new ClientFolder(
              fixture.engine().database(), fixture.engine().families(), scratch.resolve("sent"))
          .run();
      Output sent = new Output(scratch.resolve("sent/WORLD"));
      String[] columns = {"index_id", "variant", "divisor", "rate_carried_from"};
      assertThat(sent.lines("2027-01-27/levels.csv", columns)).hasSize(7).contains("HEDGED net");
      assertThat(sent.lines("2027-01-28/levels.csv", columns)).contains("HEDGED net  2027-01-27");
      assertThat(fixture.export().text("alerts.csv"))
          .contains("the EUR forward rate (100.00% of HEDGED, last 2027-01-27)");
      assertThat(operator.get("/indexes/HEDGED").body())
          .contains(
              "Net, in EUR",
              "101.000",
              "the EUR forward rate of 2027-01-27",
              "no constituents of its own")
          .doesNotContain("Sectors", "Gross</dt>");
      assertThat(operator.get("/securities/US1").body()).contains("INFRA").doesNotContain("HEDGED");
      assertThat(operator.get("/explain/HEDGED").body())
          .contains("F(m)", "forwards.csv, line 2", "carried forward from 2027-01-27");
      assertThat(operator.get("/explain/HEDGED/securities/US1").body()).contains("Ask about WORLD");
      JsonNode level =
          site.bearing("viewer")
              .json("/api/v1/indexes/HEDGED/levels?sort=-date")
              .get("items")
              .get(0);
      assertThat(level.get("net").asDouble()).isCloseTo(101, within(1e-10));
      assertThat(level.hasNonNull("price")).isFalse();

      fixture.load(Map.of("forwards_fix.csv", RATES + "2027-01-25,EUR,0.816\n"));
      fixture.accepts("approver", "correction decide", "index=HEDGED number=1 choice=restate");

      JsonNode why = site.bearing("operator").json("/api/v1/explain/HEDGED?date=2027-01-27");
      assertThat(why.at("/level/net").asDouble()).isCloseTo(102, within(1e-10));
      assertThat(why.at("/first_published/net").asDouble()).isCloseTo(101, within(1e-10));
      assertThat(why.at("/unexplained/net").asDouble()).isZero();
      assertThat(why.at("/overlay/hedges/0/base_forward").asDouble()).isEqualTo(1 / 0.816);
      assertReplicates(fixture);
    }
  }

  @Test
  void overlaysAreAddedAndChangedWhileLiveAndSurviveARestartInMidMonth() {
    Map<String, String> files = files();
    String yaml = files.get("indexes.yaml");
    try (LiveFixture fixture = new LiveFixture(scratch, "2027-01-26T12:00:00Z", files)) {
      yaml += OVERLAY.formatted("LESS", "HEDGED", "2027-01-28", "decrement_points: 36.5");
      fixture.load(Map.of("indexes.yaml", yaml));
      fixture
          .accepts("operator", "definition submit", "family=WORLD effective=2027-01-28")
          .accepts("approver", "definition approve", "family=WORLD version=2")
          .downUntil("2027-01-28T12:00:00Z");
      fixture.load(Map.of("indexes.yaml", yaml.replace("36.5", "73").replace("100%", "50%")));
      fixture
          .refuses(
              "operator",
              "definition submit",
              "family=WORLD effective=2027-01-29",
              "such as 2027-02-01")
          .accepts("operator", "definition submit", "family=WORLD effective=2027-02-01")
          .accepts("approver", "definition approve", "family=WORLD version=3");
      // A corrected price of the parent's is left to stand. It drops out at the next close.
      fixture.load(Map.of("prices_fix.csv", "date,security_id,close\n2027-01-26,US1,10.01\n"));
      fixture
          .accepts("approver", "correction decide", "index=WORLD number=1 choice=do_not_restate")
          .until("2027-02-02T12:00:00Z");

      Output out = fixture.export();
      // On 1 February the dollar rises by a ninth, of which half is hedged.
      assertThat(level(out, "HEDGED", "2027-01-29")).isCloseTo(101, within(1e-10));
      assertThat(level(out, "HEDGED", "2027-02-01")).isCloseTo(101 * 19 / 18.0, within(1e-10));
      assertThat(level(out, "LESS", "2027-02-01")).isCloseTo(99.9 * 19 / 18 - 0.6, within(1e-10));
      assertThat(out.results().values())
          .anyMatch(text -> text.contains("LESS is new") && text.contains("36.5"))
          .anyMatch(text -> text.contains("hedged changes from 100% to 50%"));
      assertThat(out.lines("steps.csv", "index_id")).containsOnly("WORLD", "INFRA");
      assertReplicates(fixture);
    }
  }

  private static Map<String, String> files() {
    Map<String, String> files = Market.files("2027-01-25", "2027-02-01");
    files.merge(
        "indexes.yaml",
        OVERLAY.formatted("HEDGED", "WORLD", "2027-01-25", "hedged: 100%"),
        String::concat);
    String later = "2027-01-26,EUR,0.9\n2027-01-27,EUR,0.9\n2027-01-29,EUR,0.9\n2027-02-01,EUR,1\n";
    files.put("fx.csv", RATES + "2027-01-25,EUR,0.8\n2027-01-28,EUR,0.9\n" + later);
    files.put("forwards.csv", RATES + "2027-01-25,EUR,0.808\n" + later);
    return files;
  }

  private static double level(Output out, String index, String day) {
    return out.table("levels.csv").stream()
        .filter(row -> index.equals(row.get("index_id")) && day.equals(row.get("date")))
        .mapToDouble(row -> Double.parseDouble(row.get("level")))
        .findFirst()
        .orElseThrow();
  }

  private static void assertReplicates(LiveFixture fixture) {
    FamilyView world =
        fixture.engine().families().holding(fixture.engine().database().reader(), "WORLD");
    assertThat(new LevelReplication(world, LocalDate.EPOCH, world.lastClosed()).run())
        .isNotEmpty()
        .allMatch(ReplicatedResult::matches);
  }
}
