package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What changes an index by discretion takes a second person. */
@Tag("slow")
class DiscretionTest {
  private static final String REVIEW = "index=WORLD period=2027-02";

  @TempDir Path scratch;

  @Test
  void nobodyAloneChangesMovesOrSplitsAReview() {
    try (LiveFixture live =
        new LiveFixture(
            scratch, "2027-02-08T12:00:00Z", Market.files("2027-01-28", "2027-03-05"))) {
      live.loadAs(
          "ana",
          Map.of(
              "memberships_2.csv",
              "index_id,security_id,added,deleted\nWORLD,US2,2027-01-28,2027-02-26\n"));
      live.accepts("ben", "rules approve", "batch=2")
          .accepts("cy", "review submit", REVIEW)
          .refuses("Ana", "review approve", REVIEW + " version=2", "loaded data of")
          .accepts("ben", "review approve", REVIEW + " version=2")
          .until("2027-02-22T12:00:00Z");

      String move = REVIEW + " implement=2027-03-02";
      assertThat(live.send("ana", "review move", move).message())
          .contains("from 2027-02-26 to 2027-03-02", "by the end of 2027-02-23");
      live.refuses("ANA", "review move", move, "someone else must agree")
          .until("2027-02-24T12:00:00Z");
      assertThat(live.send("ben", "review move", move).message())
          .as("the request has lapsed")
          .contains("Nothing changes");
      assertThat(live.send("ana", "review move", REVIEW + " implement=2027-03-03").message())
          .as("other terms")
          .contains("Nothing changes");
      assertThat(live.next("review/WORLD/2027-02").date()).isEqualTo("2027-02-26");
      assertThat(live.send("ben", "review move", REVIEW + " implement=2027-03-03").message())
          .contains("ana asked for it, and ben agreed");

      live.accepts("cy", "closure declare", "country=NZ date=2027-03-03")
          .accepts("cy", "closure choose", REVIEW + " country=NZ choice=as_planned")
          .until("2027-03-04T12:00:00Z");
      assertThat(live.export().lines("changes.csv", "security_id"))
          .contains("USN")
          .doesNotContain("NZN");
    }
  }

  @Test
  void nobodyAloneVouchesForTheirOwnPriceOrSetsAnExitPrice() {
    try (LiveFixture live =
        new LiveFixture(
            scratch, "2027-01-05T12:00:00Z", Market.files("2027-01-04", "2027-01-04"))) {
      assertThat(
              live.send(
                      "ana",
                      "event declare",
                      "event=X security=JP1 type=deletion effective=2027-01-05 status=confirmed price=2")
                  .message())
          .contains("wait for approval");
      live.refuses("ana", "rules approve", "batch=2", "someone else")
          .accepts("ben", "rules approve", "batch=2");
      live.loadAs(
          "ana",
          Map.of(
              "prices_a.csv", Market.prices("2027-01-05", "2027-01-05", List.of("US1"), 90),
              "prices_b.csv",
                  Market.prices("2027-01-05", "2027-01-05", List.of("US2", "JP1", "NZ1"), 10)));
      String close = "index=WORLD date=2027-01-05";
      live.until("2027-01-05T23:45:00Z").accepts("ana", "close release", close);
      assertThat(live.next("close/WORLD/2027-01-05").detail()).contains("US1 moved +800.0%");
      live.accepts("ben", "close release", close);
      // (90 + 10 + 2 + 10) / 40
      assertThat(live.export().lines("levels.csv", "date", "level")).contains("2027-01-05 280");
    }
  }
}
