package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What the pages show before and after a restatement. WORLD holds four securities of 10,000
 * dollars, and its open review adds three more.
 */
@Tag("slow")
class RestatedFiguresTest {
  private static final String RESTATE = "index=WORLD number=1 choice=restate";

  @TempDir Path scratch;

  @Test
  void aPastDaysWeightsChangeOnlyOnceItIsRestated() {
    try (Site site = open()) {
      Site.Visitor viewer = site.bearing("viewer");
      String us1 = "/api/v1/indexes/WORLD/constituents?date=2027-01-27&q=US1";

      site.fixture.load(Map.of("prices_fix.csv", "date,security_id,close\n2027-01-27,US1,14\n"));
      assertThat(first(viewer, us1, "weight")).isCloseTo(10.0 / 40, within(1e-12));

      site.fixture.accepts("approver", "correction decide", RESTATE);
      assertThat(first(viewer, us1, "weight")).isCloseTo(14.0 / 44, within(1e-12));
    }
  }

  @Test
  void anOpenReviewIsPricedOnTheRestatedHoldings() {
    try (Site site = open()) {
      Site.Visitor operator = site.bearing("operator");
      String totals = "/api/v1/reviews/WORLD/2027-02/totals";
      String us1 = "/api/v1/reviews/WORLD/2027-02/weights?q=US1&sort=-index_id";

      // After the cut-off, so the proposal keeps its version. The price stays at 10.
      site.fixture.load(
          Map.of(
              "events.csv",
              "event_id,security_id,type,date,new_shares,old_shares\nS,US1,split,2027-02-01,2,1\n"));
      assertThat(first(operator, us1, "weight_before")).isCloseTo(10.0 / 40, within(1e-12));

      site.fixture.accepts("approver", "correction decide", RESTATE);
      assertThat(first(operator, us1, "weight_before")).isCloseTo(20.0 / 50, within(1e-12));
      assertThat(first(operator, totals, "turnover")).isCloseTo(30.0 / 80, within(1e-12));
    }
  }

  @Test
  void anAnnouncedReviewKeepsTheFiguresOfItsNotice() {
    try (Site site =
        new Site(
            new LiveFixture(
                scratch, "2027-02-16T12:00:00Z", Market.files("2027-01-25", "2027-02-15")),
            WebOptions.loopback(0))) {
      Site.Visitor operator = site.bearing("operator");
      assertThat(operator.json("/api/v1/reviews?q=announced").get("items")).hasSize(1);

      site.fixture.load(Map.of("prices_fix.csv", "date,security_id,close\n2027-02-11,US1,14\n"));
      site.fixture.accepts("approver", "correction decide", RESTATE);

      assertThat(
              first(operator, "/api/v1/indexes/WORLD/constituents?date=2027-02-11&q=US1", "weight"))
          .isCloseTo(14.0 / 44, within(1e-12));
      assertThat(
              first(
                  operator,
                  "/api/v1/reviews/WORLD/2027-02/weights?q=US1&sort=-index_id",
                  "weight_before"))
          .isCloseTo(10.0 / 40, within(1e-12));
    }
  }

  private Site open() {
    return new Site(
        new LiveFixture(scratch, "2027-02-03T12:00:00Z", Market.files("2027-01-25", "2027-02-02")),
        WebOptions.loopback(0));
  }

  private static double first(Site.Visitor visitor, String list, String column) {
    return visitor.json(list).get("items").get(0).get(column).asDouble();
  }
}
