package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.indexops.activities.classification.ClassificationCycleType;
import org.indexops.ops.Output;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Taking back approvals and consultations. */
@Tag("slow")
class WithdrawalsTest {
  private static final String FREEZE = "index=PRIVATE period=2027";
  @TempDir Path scratch;

  @Test
  void aReviewWhoseApprovalIsWithdrawnWaitsForAnother() {
    try (LiveFixture fixture =
        new LiveFixture(
            scratch, "2027-02-12T09:00:00Z", Market.files("2027-01-28", "2027-02-16"))) {
      String version = "index=WORLD period=2027-02 version=1";
      fixture
          .refuses("bo", "review withdraw-approval", version, "no approval")
          .approved("2027-02")
          .accepts("bo", "review withdraw-approval", version)
          .refuses("bo", "review withdraw-approval", version, "no approval")
          .until("2027-02-12T22:30:00Z");
      assertThat(notices(fixture, "-WORLD-review")).isEmpty();

      fixture
          .accepts("bo", "review approve", version)
          .refuses("bo", "review withdraw-approval", version, "was announced on 2027-02-12");
      assertThat(notices(fixture, "-WORLD-review")).hasSize(1);
    }
  }

  @Test
  void aDefinitionWhoseApprovalIsWithdrawnDoesNotTakeEffect() {
    Map<String, String> files = Market.files("2027-01-04", "2027-01-15");
    try (LiveFixture fixture = new LiveFixture(scratch, "2027-01-11T09:00:00Z", files)) {
      fixture.load(
          Map.of(
              "indexes.yaml",
              files
                  .get("indexes.yaml")
                  .replace("id: WORLD,", "id: WORLD, currencies: [USD, LOCAL],")));
      String second = "family=WORLD version=2";
      fixture
          .accepts("al", "definition submit", "family=WORLD effective=2027-01-12")
          .refuses("bo", "definition approve", second + " announce=2027-01-12", "before 2027-01-12")
          .accepts("bo", "definition approve", second + " announce=2027-01-11")
          .accepts("bo", "definition withdraw-approval", second)
          .refuses("bo", "definition withdraw-approval", second, "no approval")
          .until("2027-01-13T09:00:00Z");
      assertThat(notices(fixture, "-WORLD-definition")).isEmpty();
      assertThat(fixture.export().lines("levels.csv", "date", "currency"))
          .contains("2027-01-12 USD")
          .doesNotContain("2027-01-12 LOCAL");

      String third = "family=WORLD version=3";
      fixture
          .accepts("al", "definition submit", "family=WORLD effective=2027-01-15")
          .accepts("bo", "definition approve", third + " announce=2027-01-13")
          .accepts("bo", "definition withdraw-approval", third)
          .accepts("bo", "definition approve", third + " announce=2027-01-14")
          .until("2027-01-14T22:05:00Z")
          .refuses("bo", "definition withdraw-approval", third, "is announced");
      assertThat(notices(fixture, "-WORLD-definition")).containsOnlyKeys("2027-01-14-3");
    }
  }

  @Test
  void aQuarterWhoseApprovalIsWithdrawnIsNotPublished() {
    try (LiveFixture fixture =
        new LiveFixture(scratch, "2027-08-27T12:00:00Z", PrivateMarket.files(3))) {
      String version = "index=PRIVATE period=2027-Q2 version=1";
      fixture
          .accepts("al", "private submit", version)
          .accepts("bo", "private approve", version)
          .accepts("bo", "private withdraw-approval", version)
          .until("2027-08-30T12:00:00Z");
      assertThat(fixture.next("private_quarter/PRIVATE/2027-Q2").detail())
          .contains("to approve version 1");

      fixture
          .accepts("bo", "private approve", version)
          .refuses("bo", "private withdraw-approval", version, "is published");
    }
  }

  @Test
  void aFreezeConsultationIsAmendedAndWithdrawnWithNotices() {
    try (LiveFixture fixture =
        new LiveFixture(scratch, "2027-07-05T06:00:00Z", PrivateMarket.files(1))) {
      fixture
          .refuses("chair", "freeze consult", FREEZE + " closes=2062-07-20", "more than 365 days")
          .accepts("chair", "freeze consult", FREEZE + " closes=2027-12-20")
          .accepts("chair", "freeze amend", FREEZE + " closes=2027-07-20")
          .until("2027-07-06T12:00:00Z")
          .accepts("chair", "freeze amend", FREEZE + " closes=2027-07-27")
          .until("2027-07-21T12:00:00Z")
          .refuses(
              "chair",
              "freeze confirm",
              FREEZE + " effective=2027-08-20",
              "until the end of 2027-07-27")
          .accepts("chair", "freeze withdraw", FREEZE)
          .refuses("chair", "freeze withdraw", FREEZE, "stays unfrozen");

      Map<String, String> notices = notices(fixture, "-PRIVATE-freeze-2027");
      assertThat(notices)
          .containsOnlyKeys(
              "2027-07-05-consultation", "2027-07-06-amended", "2027-07-21-withdrawn");
      assertThat(notices.get("2027-07-05-consultation")).contains("20 July 2027");
      assertThat(notices.get("2027-07-06-amended"))
          .contains("until the end of Tuesday 27 July 2027");
      assertThat(notices.get("2027-07-21-withdrawn")).contains("has withdrawn", "stays unfrozen");
      assertThat(
              fixture
                  .downUntil("2028-07-03T12:00:00Z")
                  .export()
                  .lines("freeze_reviews.csv", "year"))
          .containsExactly("2027", "2028");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"msci-gimi", "msci-standard"})
  void aMarketConsultationIsAmendedAndWithdrawnWithNotices(String methodology) {
    Map<String, String> files =
        Map.of(
            "indexes.yaml",
                "indexes:\n- {id: WORLD, methodology: %s, base_date: 2022-06-16}\n"
                    .formatted(methodology),
            "securities.csv",
                "date,security_id,name,country,currency,gics,shares\n2022-01-03,US1,Power,US,USD,55101010,1e9\n",
            "prices.csv",
                Market.prices("2022-01-03", "2022-06-23", List.of("US1"), 10)
                    .replace("close\n", "close,volume\n")
                    .replace("10.0\n", "10.0,1e7\n"));
    try (LiveFixture fixture = new LiveFixture(scratch, "2022-06-17T12:00:00Z", files)) {
      fixture
          .accepts("al", "market consult", "country=SA status=emerging")
          .accepts("bo", "market withdraw", "country=SA")
          .accepts("al", "market consult", "country=QA status=emerging")
          .accepts("bo", "market withdraw", "country=QA")
          .accepts("al", "market consult", "country=QA status=developed")
          .until("2022-06-21T12:00:00Z")
          .refuses("cy", "market amend", "country=QA status=developed", "already")
          .accepts("cy", "market amend", "country=QA status=emerging")
          .refuses("cy", "market conclude", "country=QA keep=true", "someone else")
          .accepts("bo", "market conclude", "country=QA first_review=2023-11")
          .accepts("bo", "market withdraw", "country=QA")
          .refuses("bo", "market withdraw", "country=QA", "no consultation");

      Map<String, String> notices = notices(fixture, "-WORLD-market-2022");
      assertThat(notices)
          .containsOnlyKeys(
              "2022-06-20-QA-consultation", "2022-06-21-QA-amended", "2022-06-21-QA-withdrawn");
      assertThat(notices.get("2022-06-20-QA-consultation")).contains("to developed status");
      assertThat(notices.get("2022-06-21-QA-amended"))
          .contains("Qatar", "to emerging status", "20 June 2023");
      assertThat(notices.get("2022-06-21-QA-withdrawn")).contains("No conclusion will follow");
      assertThat(
              ClassificationCycleType.steps(
                  fixture.engine().families().all(fixture.engine().database().reader()).get(0),
                  LocalDate.MAX))
          .map(step -> step.period() + " " + step.name().code())
          .containsExactly("2022-QA announce_first");
    }
  }

  /** The text of those whose names hold something, by the rest of their names. */
  static Map<String, String> notices(LiveFixture fixture, String part) {
    Output out = fixture.export();
    return out.files().stream()
        .filter(name -> name.contains(part) && name.endsWith(".txt"))
        .collect(
            Collectors.toMap(
                name -> name.replace(part, "").replaceAll("notices/|\\.txt", ""),
                name -> out.text(name).replaceAll("\\s+", " ")));
  }
}
