package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.indexops.ops.Output;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Starts at noon on Thursday 25 February, the eve of a review's day. JPN, which is to be added, is
 * Japanese and listed in New Zealand.
 */
@Tag("slow")
class PostponementNoticesTest {

  @TempDir Path scratch;

  private LiveFixture fixture;

  @BeforeEach
  void goLiveWithPricesUpToTheReview() {
    Map<String, String> files = Market.files("2027-01-28", "2027-02-26");
    files.put(
        "securities.csv",
        files
            .get("securities.csv")
            .replace("shares\n", "shares,listing_country\n")
            .replace("1000\n", "1000,\n")
            .replace("JPN Power,JP,USD,55101010,1000,", "JPN Power,JP,USD,55101010,1000,NZ"));
    fixture = new LiveFixture(scratch, "2027-02-25T12:00:00Z", files);
  }

  @AfterEach
  void stop() {
    fixture.close();
  }

  @Test
  void clientsHearAtOnceAndAgainWhenTheDateSlipsForWantOfPrices() {
    fixture.accepts("al", "closure declare", "country=NZ date=2027-02-26");
    assertThat(notices()).containsOnlyKeys("2027-02-25-NZ");
    assertThat(notices().get("2027-02-25-NZ")).contains("NZN", "JPN").doesNotContain("USN");

    fixture.accepts("al", "closure reopen", "country=NZ date=2027-03-01");
    assertThat(notices().get("2027-02-25-NZ-confirmed")).contains("close of Monday 1 March 2027");

    fixture.load(prices("2027-03-01", "US1", "US2", "USN", "JP1"));
    fixture
        .until("2027-03-02T01:00:00Z")
        .accepts("al", "close release", "index=WORLD date=2027-03-01");
    assertThat(notices().get("2027-03-02-NZ-confirmed-2"))
        .contains("close of Tuesday 2 March 2027");

    // Monday's come too late for Monday.
    fixture.load(prices("2027-03-01", "NZ1", "NZN", "JPN"));
    fixture.load(prices("2027-03-02", Market.SECURITIES.toArray(String[]::new)));
    fixture.until("2027-03-03T12:00:00Z");
    assertThat(fixture.export().lines("changes.csv", "index_id", "security_id", "effective"))
        .contains("WORLD USN 2027-02-26", "WORLD NZN 2027-03-02", "INFRA JPN 2027-03-02");
    assertThat(notices()).hasSize(3);
  }

  @Test
  void aPostponementThatIsCalledOffIsWithdrawn() {
    fixture.load(Map.of("closures.csv", "date,country,kind\n2027-02-26,NZ,full_day\n"));
    assertThat(notices()).containsOnlyKeys("2027-02-25-NZ", "2027-02-25-NZ-confirmed");

    fixture
        .agreed("al", "closure choose", "index=WORLD period=2027-02 country=NZ choice=as_planned")
        .until("2027-02-27T12:00:00Z");

    assertThat(notices()).hasSize(3);
    assertThat(notices().get("2027-02-25-NZ-withdrawn"))
        .contains("close of Friday 26 February 2027");
    assertThat(fixture.export().lines("changes.csv", "security_id", "effective"))
        .contains("NZN 2027-02-26");
  }

  @Test
  void aNoticeThatCannotBeWrittenGoesOutOnceItsTemplateIsMended() throws IOException {
    Path templates = Files.createDirectory(scratch.resolve("templates"));
    Files.writeString(templates.resolve("postponement.ftl"), "${noSuchValue}");
    fixture.withTemplates(templates).downUntil("2027-02-25T13:00:00Z");

    fixture.accepts("al", "closure declare", "country=NZ date=2027-02-26");
    assertThat(notices()).isEmpty();
    assertThat(fixture.export().text("alerts.csv")).contains("noSuchValue");

    Files.delete(templates.resolve("postponement.ftl"));
    fixture.withTemplates(templates).downUntil("2027-02-25T14:00:00Z");
    assertThat(notices()).containsOnlyKeys("2027-02-25-NZ");
  }

  private static Map<String, String> prices(String day, String... securities) {
    return Map.of("prices.csv", Market.prices(day, day, List.of(securities), 10));
  }

  /** By day and the end of their names. */
  private Map<String, String> notices() {
    Output out = fixture.export();
    return out.files().stream()
        .filter(name -> name.contains("postponement") && name.endsWith(".txt"))
        .collect(
            Collectors.toMap(
                name -> name.replaceAll("notices/|-WORLD-postponement-2027-02|\\.txt", ""),
                name -> out.text(name).replaceAll("\\s+", " ")));
  }
}
