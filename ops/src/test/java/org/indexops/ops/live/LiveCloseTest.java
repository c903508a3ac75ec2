package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.indexops.reports.status.Status;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LiveCloseTest {
  private static final String TUESDAY = "index=WORLD date=2027-01-05";

  @TempDir Path scratch;
  private LiveFixture fixture;

  @BeforeEach
  void reachTuesdaysCloseWithoutPrices() {
    fixture =
        new LiveFixture(scratch, "2027-01-05T12:00:00Z", Market.files("2027-01-04", "2027-01-04"))
            .until("2027-01-05T23:45:00Z");
  }

  @AfterEach
  void stop() {
    fixture.close();
  }

  @Test
  void aCloseWaitsUntilEveryOpenMarketsPricesHaveCome() {
    fixture.load(
        Map.of(
            "prices_us.csv", Market.prices("2027-01-05", "2027-01-05", List.of("US1", "US2"), 11)));
    assertThat(fixture.next("close/WORLD/2027-01-05").detail())
        .contains("50.00% of WORLD", "JP1 (25.00%", "NZ1 (25.00%");
    assertThat(fixture.operations().status().needsAPerson()).isTrue();
    fixture
        .accepts("al", "closure declare", "country=NZ date=2027-01-05")
        .load(
            Map.of("prices_jp.csv", Market.prices("2027-01-05", "2027-01-05", List.of("JP1"), 12)));
    // (11 + 11 + 12 + 10) / 40
    assertThat(fixture.export().lines("levels.csv", "date", "level")).contains("2027-01-05 110");
  }

  @Test
  void aReleaseHoldsOnlyForWhatTheOperatorSaw() {
    fixture.load(
        Map.of("prices_us.csv", Market.prices("2027-01-05", "2027-01-05", List.of("US1"), 90)));
    fixture.accepts("al", "close release", TUESDAY);
    assertThat(fixture.next("close/WORLD/2027-01-05").detail()).contains("US1 moved +800.0%");
    fixture
        .accepts("al", "close release", TUESDAY)
        .refuses("al", "close release", TUESDAY, "neither held nor waiting");
    assertThat(fixture.export().lines("levels.csv", "date", "level")).contains("2027-01-05 300");
  }

  @Test
  void aReleaseDoesNotCoverPricesThatAWithdrawnClosureLeavesMissing() {
    fixture.accepts("al", "closure declare", "country=NZ date=2027-01-05");
    fixture.load(
        Map.of(
            "prices_us.csv", Market.prices("2027-01-05", "2027-01-05", List.of("US1", "US2"), 90)));
    fixture
        .accepts("al", "close release", TUESDAY)
        .accepts("al", "closure reopen", "country=NZ date=2027-01-05");

    assertThat(fixture.next("close/WORLD/2027-01-05").detail()).contains("waits for prices", "NZ1");
  }

  @Test
  void aFailedCloseIsShownAndRecoversOnceItsDataIsMended() {
    fixture.load(
        Map.of(
            "prices_all.csv",
            Market.prices("2027-01-05", "2027-01-05", Market.SECURITIES, 10),
            "events.csv",
            "event_id,security_id,type,date,new_shares,old_shares,other_security_id\nE1,US1,spin_off,2027-01-05,1,1,KID\n"));
    fixture.accepts("al", "step retry", "index=WORLD");
    assertThat(fixture.next("close/WORLD/2027-01-05").state()).isEqualTo(Status.State.FAILED);
    fixture.load(
        Map.of("prices_kid.csv", Market.prices("2027-01-05", "2027-01-05", List.of("KID"), 2)));
    assertThat(fixture.export().lines("levels.csv", "date", "level")).contains("2027-01-05 105");
  }
}
