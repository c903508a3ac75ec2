package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test starts at noon on the February review's implementation day, Friday the 26th. */
@Tag("slow")
class ClosuresTest {
  private static final String REVIEW = "index=WORLD period=2027-02";

  @TempDir Path scratch;
  private LiveFixture fixture;

  @BeforeEach
  void goLiveAfterTheAnnouncement() {
    fixture =
        new LiveFixture(scratch, "2027-02-26T12:00:00Z", Market.files("2027-01-28", "2027-06-30"));
  }

  @AfterEach
  void stop() {
    fixture.close();
  }

  @Test
  void oneClosedMarketWaitsUntilItsReopeningIsDeclared() {
    fixture
        .accepts("al", "closure declare", "country=NZ date=2027-02-26")
        .until("2027-03-03T12:00:00Z");
    assertThat(additions()).containsExactly("JPN 2027-02-26", "USN 2027-02-26");
    assertThat(fixture.next("postponement/WORLD/2027-02/NZ").detail()).contains("NZ to reopen");
    fixture
        .refuses("al", "closure reopen", "country=NZ date=2027-03-02", "published up to 2027-03-02")
        .accepts("al", "closure reopen", "country=NZ date=2027-03-04")
        .until("2027-03-05T12:00:00Z");
    assertThat(additions()).contains("NZN 2027-03-04");
  }

  @Test
  void anOperatorMayGoAheadAtTheLastClose() {
    fixture
        .refuses(
            "al", "closure choose", REVIEW + " country=NZ choice=as_planned", "Declare it first")
        .accepts("al", "closure declare", "country=NZ date=2027-02-26")
        .agreed("al", "closure choose", REVIEW + " country=NZ choice=as_planned")
        .until("2027-02-27T12:00:00Z");
    assertThat(additions()).containsExactly("JPN 2027-02-26", "NZN 2027-02-26", "USN 2027-02-26");
  }

  @Test
  void severalClosedMarketsWaitForAChoiceWhileClosesGoOn() {
    for (String country : List.of("NZ", "JP")) {
      fixture
          .accepts("al", "closure declare", "date=2027-02-26 country=" + country)
          .accepts("al", "closure reopen", "date=2027-03-01 country=" + country);
    }
    fixture
        .until("2027-02-27T01:00:00Z")
        .agreed("al", "closure choose", REVIEW + " country=JP choice=as_planned")
        .until("2027-03-03T12:00:00Z");
    assertThat(fixture.next("postponement/WORLD/2027-02/NZ").detail())
        .contains("an operator to choose");
    fixture
        .agreed("al", "closure choose", REVIEW + " country=NZ choice=postpone")
        .until("2027-03-04T12:00:00Z");
    assertThat(additions()).containsExactly("USN 2027-02-26", "JPN 2027-03-01", "NZN 2027-03-03");
  }

  @Test
  void anOutageWaitsForAChoice() {
    fixture
        .accepts("al", "closure declare", "country=JP date=2027-02-26 outage=true")
        .until("2027-02-27T12:00:00Z");
    assertThat(fixture.export().lines("alerts.csv", "kind", "subject"))
        .contains("needs_decision postponement/WORLD/2027-02/JP");
    fixture
        .agreed("al", "closure choose", REVIEW + " country=JP choice=postpone")
        .until("2027-03-02T12:00:00Z");
    assertThat(additions()).contains("JPN 2027-03-01", "NZN 2027-02-26");
  }

  @Test
  void aClosureThatRunsIntoTheNextReviewAsksAgain() {
    fixture
        .accepts("al", "closure declare", "country=NZ date=2027-02-26")
        .until("2027-05-03T12:00:00Z");
    assertThat(fixture.export().lines("alerts.csv", "kind", "subject"))
        .contains("needs_decision postponement/WORLD/2027-02/NZ into 2027-05");
    fixture
        .agreed("al", "closure choose", REVIEW + " country=NZ choice=as_planned")
        .until("2027-05-04T12:00:00Z");
    assertThat(additions()).contains("NZN 2027-05-03");
  }

  private List<String> additions() {
    return fixture.export().lines("changes.csv", "index_id", "security_id", "effective").stream()
        .filter(line -> line.startsWith("INFRA "))
        .map(line -> line.substring(6))
        .toList();
  }
}
