package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * FRN, which is French, joins WORLD at the review that is announced on 15 May 2026 for Friday 29
 * May.
 */
@Tag("slow")
class ClosureCorrectionsTest {
  private static final String CLOSURE = "country=FR date=2026-05-29";
  @TempDir Path scratch;

  @Test
  void clientsHearOfAClosureAndOfEachReopeningDayAsSoonAsTheyAreKnown() {
    try (LiveFixture fixture = new LiveFixture(scratch, "2026-05-15T09:00:00Z", files())) {
      fixture.approved("2026-05").accepts("al", "closure declare", CLOSURE);
      assertThat(notices(fixture)).as("the review is still confidential").isEmpty();
      assertThat(notices(fixture.until("2026-05-15T21:05:00Z"))).containsOnlyKeys("2026-05-15-FR");

      fixture
          .downUntil("2026-05-29T09:00:00Z")
          .refuses("al", "closure reopen", "country=FR date=2026-06-06", "a Saturday")
          .accepts("al", "closure reopen", "country=FR date=2026-06-30")
          .refuses("al", "closure reopen", "country=FR date=2026-06-30", "already")
          .refuses("al", "closure declare", CLOSURE, "already declared");
      assertThat(notices(fixture).get("2026-05-29-FR-confirmed"))
          .contains("close of Tuesday 30 June 2026");

      fixture
          .until("2026-06-01T09:00:00Z")
          .refuses("al", "closure withdraw", CLOSURE, "published up to 2026-05-29")
          .refuses("al", "closure correct", CLOSURE + " kind=outage", "published up to 2026-05-29")
          .accepts("al", "closure reopen", "country=FR date=2026-06-03");
      assertThat(notices(fixture).get("2026-06-01-FR-confirmed-2"))
          .contains("close of Wednesday 3 June 2026", "FRN");

      assertThat(notices(fixture.until("2026-06-04T09:00:00Z"))).hasSize(3);
      assertThat(additions(fixture)).contains("USN 2026-05-29", "FRN 2026-06-03");
    }
  }

  @Test
  void aChoiceEndsWithItsClosureAndASecondClosureAsksForOneAtOnce() {
    try (LiveFixture fixture = new LiveFixture(scratch, "2026-05-27T09:00:00Z", files())) {
      fixture
          .accepts("al", "closure declare", CLOSURE)
          .agreed(
              "al", "closure choose", "index=WORLD period=2026-05 country=FR choice=as_planned");
      assertThat(fixture.send("al", "closure withdraw", CLOSURE).message()).contains("is void");
      fixture.accepts("al", "closure declare", CLOSURE);

      assertThat(fixture.send("al", "closure declare", "country=JP date=2026-05-29").message())
          .contains("in FR will wait for a choice", "in JP will wait for a choice");
      assertThat(fixture.export().lines("alerts.csv", "kind", "subject"))
          .contains("needs_decision postponement/WORLD/2026-05/JP ahead");
    }
  }

  @Test
  void eachCorrectionAndAWithdrawalBringTheNoticeThatFollows() {
    try (LiveFixture fixture = new LiveFixture(scratch, "2026-05-27T09:00:00Z", files())) {
      fixture
          .refuses("al", "closure withdraw", CLOSURE, "No closure of FR")
          .accepts("al", "closure declare", "country=FR date=2026-05-28 outage=true")
          .refuses("al", "closure declare", "country=FR date=2026-05-28 outage=true", "already")
          .refuses("al", "closure correct", "country=FR date=2026-05-28", "already");
      assertThat(notices(fixture)).isEmpty();

      fixture
          .accepts(
              "al",
              "closure correct",
              "country=FR date=2026-05-28 first_day=2026-05-29 kind=full_day reopens=2026-06-02")
          .accepts("al", "closure correct", CLOSURE + " until_further_notice=true")
          .agreed("al", "closure choose", "index=WORLD period=2026-05 country=FR choice=postpone")
          .refuses(
              "al",
              "closure choose",
              "index=WORLD period=2026-05 country=FR choice=postpone",
              "already")
          .accepts("al", "closure declare", "country=DE date=2026-05-29")
          .refuses(
              "al",
              "closure choose",
              "index=WORLD period=2026-05 country=DE choice=postpone",
              "nothing in DE")
          .accepts("al", "closure withdraw", CLOSURE)
          .until("2026-05-30T09:00:00Z");

      Map<String, String> notices = notices(fixture);
      assertThat(notices)
          .containsOnlyKeys(
              "2026-05-27-FR",
              "2026-05-27-FR-confirmed",
              "2026-05-27-FR-2",
              "2026-05-27-FR-withdrawn");
      assertThat(notices.get("2026-05-27-FR-confirmed")).contains("close of Tuesday 2 June 2026");
      assertThat(notices.get("2026-05-27-FR-2")).contains("To be confirmed");
      assertThat(notices.get("2026-05-27-FR-withdrawn")).contains("close of Friday 29 May 2026");
      assertThat(additions(fixture)).contains("FRN 2026-05-29");
    }
  }

  @Test
  void aWithheldDayIsPublishedOnceItsClosureIsWithdrawn() {
    Map<String, String> files =
        Map.of(
            "indexes.yaml",
                "indexes:\n- {id: SP, methodology: sp-global-infrastructure, base_date: 2026-05-26}\n",
            "securities.csv",
                "date,security_id,name,country,currency,gics,shares\n2026-01-02,FR1,Power,FR,USD,55101010,1e9\n",
            "prices.csv",
                Market.prices("2026-01-02", "2026-05-29", List.of("FR1"), 10)
                    .replace("close\n", "close,volume\n")
                    .replace("10.0\n", "10.0,1e7\n"));
    try (LiveFixture fixture = new LiveFixture(scratch, "2026-05-29T09:00:00Z", files)) {
      fixture
          .accepts("al", "closure declare", CLOSURE)
          .accepts("al", "close withhold", "index=SP date=2026-05-29")
          .refuses("al", "close withhold", "index=SP date=2026-05-29", "withheld already");

      assertThat(fixture.send("al", "closure withdraw", CLOSURE).message())
          .contains("SP for 2026-05-29 were to be withheld, and will be published");
      assertThat(
              fixture.until("2026-05-30T09:00:00Z").export().lines("levels.csv", "date", "level"))
          .contains("2026-05-29 1000");
    }
  }

  private static Map<String, String> files() {
    Map<String, String> files = Market.files("2026-04-29", "2026-06-04");
    files.replaceAll((name, text) -> text.replace("NZ", "FR").replace("2027-02-26", "2026-05-29"));
    return files;
  }

  private static List<String> additions(LiveFixture fixture) {
    return fixture.export().lines("changes.csv", "security_id", "effective");
  }

  /** By day and the end of their names. */
  private static Map<String, String> notices(LiveFixture fixture) {
    return WithdrawalsTest.notices(fixture, "-WORLD-postponement-2026-05");
  }
}
