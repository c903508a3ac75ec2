package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.review.ApprovalState;
import org.indexops.db.alert.Alert;
import org.indexops.ops.Output;
import org.indexops.ops.web.http.Json;
import org.indexops.reports.summary.QuarterSummary;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class PrivateQuarterTest {
  private static final String Q1 = "index=PRIVATE period=2027-Q1";

  @TempDir Path scratch;

  @Test
  void aValuationCountsAsReportedFromTheDayThatItIsReceived() {
    Map<String, String> files = new HashMap<>(PrivateMarket.files(0));
    files.put(
        "private_valuations_q1.csv",
        PrivateMarket.VALUATIONS
            + "A0,2027-03-31,103,,2027-04-22\nA3,2027-03-31,103,,2027-04-22\n");
    try (LiveFixture fixture = new LiveFixture(scratch, "2027-04-20T12:00:00Z", files)) {
      QuarterSummary before = fixture.operations().quarter("PRIVATE", "2027-Q1");
      assertThat(before.progress().outstanding()).hasSize(3);
      assertThat(before.findings()).as("nothing is due yet").isEmpty();
      QuarterSummary after =
          fixture.until("2027-04-22T12:00:00Z").operations().quarter("PRIVATE", "2027-Q1");
      assertThat(after.progress().outstanding())
          .map(late -> late.portfolio().value())
          .containsExactly("F1", "F2");
    }
  }

  @Test
  void remindsThenPublishesExactlyTheVersionThatASecondPersonApproved() throws IOException {
    try (LiveFixture fixture =
        new LiveFixture(scratch, "2027-04-20T12:00:00Z", PrivateMarket.files(0))) {
      fixture.load(
          Map.of(
              "private_valuations_q1.csv",
              PrivateMarket.VALUATIONS
                  + IntStream.range(0, 5)
                      .mapToObj(asset -> "A%s,2027-03-31,103,,2027-04-20\n".formatted(asset))
                      .collect(Collectors.joining())));
      fixture
          .refuses("operator", "private submit", Q1, "no draft yet")
          .until("2027-05-17T12:00:00Z");

      QuarterSummary sheet = fixture.operations().quarter("PRIVATE", "2027-Q1");
      assertThat(Json.MAPPER.readValue(Json.write(sheet), QuarterSummary.class))
          .as("as a running service sends it")
          .isEqualTo(sheet);
      assertThat(sheet.progress().outstanding())
          .map(late -> late.portfolio().value())
          .containsExactly("F2");
      assertThat(sheet.findings())
          .singleElement()
          .extracting(Warning::text)
          .asString()
          .startsWith("Asset A5 is missing its valuation for 2027-Q1");
      assertThat(fixture.export().text("reminders/PRIVATE-2027-Q1-F2.txt"))
          .contains("A5")
          .doesNotContain("A2");

      fixture
          .accepts("operator", "private submit", Q1)
          .refuses("operator", "private approve", Q1 + " version=1", "someone else")
          .accepts("approver", "private reject", Q1 + " version=1")
          .refuses("approver", "private approve", Q1 + " version=1", "it is rejected")
          .accepts("operator", "private submit", Q1)
          .accepts("approver", "private approve", Q1 + " version=1");
      assertThat(
              fixture
                  .load(Map.of("private_market_new.csv", "date,market_size\n2027-05-01,5000\n"))
                  .warnings())
          .isEmpty();
      assertThat(fixture.operations().quarter("PRIVATE", "2027-Q1").state())
          .isEqualTo(ApprovalState.APPROVED);
      fixture.load(
          Map.of(
              "private_valuations_late.csv",
              PrivateMarket.VALUATIONS + "A5,2027-03-31,121,,2027-05-17\n"));

      fixture.until("2027-06-01T12:00:00Z");
      assertThat(fixture.export().table("private_returns.csv"))
          .as("the approval was void")
          .isEmpty();
      assertThat(fixture.operations().status().alerts())
          .anyMatch(alert -> alert.kind() == Alert.Kind.BREACH);

      Output out =
          fixture
              .accepts("operator", "private submit", Q1)
              .accepts("approver", "private approve", Q1 + " version=2")
              .export();
      // January: 5 x 1 + 7 on 600.
      assertThat(PrivateMarket.global(out, "2027-Q1").get("2027-01").get(0))
          .isCloseTo(2, within(1e-9));
      assertThat(out.text("notices/2027-06-01-PRIVATE-private-2027-Q1-results.txt"))
          .containsPattern("Global +6.00% +- +106.00");
      assertThat(out.table("warnings.csv")).isEmpty();
      fixture.refuses("operator", "private submit", Q1, "is published");
    }
  }
}
