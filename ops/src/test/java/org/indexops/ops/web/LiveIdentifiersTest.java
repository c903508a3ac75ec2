package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.indexops.ops.Output;
import org.indexops.ops.delivery.ClientFolder;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** R holds the two best scores of WORLD, equally. US1 gains 1.23456%, so R stands at 100.61728. */
@Tag("slow")
class LiveIdentifiersTest {
  private static final String RULES =
      """
        - id: R
          methodology: rules
          parent: WORLD
          base_date: 2027-01-25
          schedule: {months: [2], implement: first friday, cut_off: 3 days before}
          select: {rank_by: score, count: 2}
          weight: {by: equal}
          isin: US0378331005
          ticker: BEST2
          decimals: 2
      """;

  @TempDir Path scratch;

  @Test
  void clientsGetIdentifiersAndRoundedLevelsAndRulesChangeBetweenReviews() {
    Map<String, String> files = Market.files("2027-01-25", "2027-01-26");
    String yaml = files.merge("indexes.yaml", RULES, String::concat);
    files.put(
        "attributes.csv",
        "date,security_id,score\n2027-01-25,US1,9\n2027-01-25,US2,8\n2027-01-25,JP1,7\n");
    files.put(
        "prices_later.csv",
        Market.prices("2027-01-27", "2027-02-05", Market.SECURITIES, 10)
            .replace("US1,10.0", "US1,10.123456"));
    try (Site site =
        new Site(new LiveFixture(scratch, "2027-01-27T12:00:00Z", files), WebOptions.loopback(0))) {
      LiveFixture fixture = site.fixture.until("2027-01-28T12:00:00Z");
      new ClientFolder(
              fixture.engine().database(), fixture.engine().families(), scratch.resolve("sent"))
          .run();

      Output sent = new Output(scratch.resolve("sent/WORLD"));
      assertThat(sent.lines("2027-01-27/levels.csv", "index_id", "level", "isin", "ticker"))
          .contains("R 100.62 US0378331005 BEST2", "WORLD 100.30864");
      assertThat(sent.lines("2027-01-27/constituents_close.csv", "index_id", "index_ticker"))
          .contains("R BEST2", "WORLD");
      assertThat(fixture.export().lines("levels.csv", "index_id", "level")).contains("R 100.61728");
      Site.Visitor viewer = site.bearing("viewer");
      assertThat(viewer.json("/api/v1/indexes/R/levels?sort=-date").at("/items/0/price").asDouble())
          .isEqualTo(100.62);
      assertThat(viewer.json("/api/v1/indexes?q=BEST2").at("/items/0/isin").asText())
          .isEqualTo("US0378331005");
      assertThat(site.loggedIn("viewer").get("/indexes/R?tab=levels").body())
          .contains("ISIN US0378331005, ticker BEST2", "<dd>100.62</dd>", ">100.00<")
          .doesNotContain("100.617");

      // The review is cut off on 2 February, and implemented on the 5th.
      fixture.load(Map.of("indexes.yaml", yaml.replace("count: 2", "count: 3")));
      fixture
          .refuses(
              "operator",
              "definition submit",
              "family=WORLD effective=2027-02-03",
              "a day up to 2027-02-02")
          .accepts("operator", "definition submit", "family=WORLD effective=2027-02-02")
          .accepts("approver", "definition approve", "family=WORLD version=2")
          .until("2027-01-29T12:00:00Z");
      assertThat(fixture.export().results().values())
          .anyMatch(
              text ->
                  text.contains("select changes from {rank_by: score, count: 2}")
                      && text.contains("US0378331005"));
    }
  }
}
