package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** TOP2 holds the first two of WORLD's four equal members, and February's review is proposed. */
@Tag("slow")
class RulesPagesTest {
  @TempDir Path scratch;

  @Test
  void aCandidatesScreensRankAndWeightsAreShown() {
    Map<String, String> files = Market.files("2027-01-28", "2027-02-01");
    files.merge(
        "indexes.yaml",
        """
          - id: TOP2
            methodology: rules
            parent: WORLD
            base_date: 2027-01-28
            screens: [{field: price, at_least: 5}, {field: momentum, at_least: 0, missing: keep}]
            select: {rank_by: float_cap, count: 2}
            weight: {cap: 60%}
        """,
        String::concat);
    try (Site site =
        new Site(new LiveFixture(scratch, "2027-02-01T12:00:00Z", files), WebOptions.loopback(0))) {
      Site.Visitor operator = site.loggedIn("operator");

      assertThat(operator.get("/explain/TOP2/securities/NZ1").body())
          .contains(
              "10 passes: at least 5",
              "Missing passes",
              "2 by float_cap",
              "With cap 60%",
              "50.0000%");
      assertThat(operator.get("/reviews/WORLD/2027-02?tab=candidates&q=TOP2").body())
          .contains("price is 10 (at least 5): passes", "uncapped: 50%; cap 60%: 50%");
    }
  }
}
