package org.indexops.intake.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Map;
import org.indexops.calculation.index.IndexId;
import org.indexops.intake.Published;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that load, and then do less than they seem to. */
class IneffectiveRowsTest extends LoadFixture {
  private static final String VALUATIONS = "asset_id,period_end,equity_value,received_on\n";

  @ParameterizedTest
  @ValueSource(strings = {"supplied", "msci-standard", "sp-global-infrastructure"})
  void aRowThatAnAnnouncedReviewWouldHaveReadDrawsAWarning(String methodology) {
    write(
        "indexes.yaml",
        "indexes:\n- {id: M, methodology: %s, base_date: 2021-03-01}\n".formatted(methodology));
    write(
        "memberships.csv", MEMBERS + (methodology.equals("supplied") ? "M,007,2021-03-01,\n" : ""));
    load();
    published =
        sql ->
            Map.of(
                new IndexId("M"),
                new Published.Progress(LocalDate.of(2021, 9, 27), LocalDate.of(2021, 9, 30)));

    write(
        "securities.csv",
        SECURITIES.replace("Müller", "Miller") + "2021-09-02,007,M,US,USD,55101010,1100,0.55\n");
    assertThat(load().warnings()).noneMatch(warning -> warning.contains("too late"));

    write(
        "securities_late.csv",
        "date,security_id,name,country,currency,gics,shares\n2021-07-01,007,M,US,USD,55101010,1200\n");
    assertThat(load().warnings())
        .anyMatch(
            warning ->
                warning.contains(
                    "too late for M's announced review of "
                        + (methodology.startsWith("sp") ? "2021-09" : "2021-08")));
  }

  @Test
  void aValuationReceivedInTheFutureIsNeverPassedOverInSilence() {
    today = LocalDate.of(2121, 4, 1);
    write("private_assets.csv", "asset_id,portfolio_id,sector\nA,P,Water\n");
    write("private_valuations.csv", VALUATIONS + "A,2120-12-31,100,2131-01-20\n");
    assertThat(refusal()).singleElement().asString().contains("received_on", "over a year ahead");

    write(
        "private_valuations.csv",
        VALUATIONS
            + "A,2119-03-31,90,2120-04-20\nA,2120-09-30,95,2120-10-20\nA,2120-12-31,100,2121-11-20\n");
    assertThat(load().warnings())
        .filteredOn(warning -> warning.contains("received_on"))
        .satisfiesExactly(
            late -> assertThat(late).contains("line 2", "over a year after period_end"),
            future -> assertThat(future).contains("line 4", "No publication before 2121-11-20"));
  }

  @Test
  void theOriginalValuationSaysWhyItCannotUndoOneReceivedLater() throws IOException {
    write("private_assets.csv", "asset_id,portfolio_id,sector\nA,P,Water\n");
    write("private_valuations.csv", VALUATIONS + "A,2020-12-31,100,2021-01-20\n");
    load();
    write("private_valuations_fix.csv", VALUATIONS + "A,2020-12-31,10,2021-02-01\n");
    load();
    assertThat(load().warnings()).isEmpty();

    Files.delete(folder.resolve("private_valuations_fix.csv"));
    assertThat(load().warnings())
        .singleElement()
        .asString()
        .contains("received_on 2021-02-01 or later");
  }

  @Test
  void eventsAndClosuresThatDoNothingDrawWarnings() {
    write(
        "events.csv",
        EVENTS
            + "D,007,dividend,2021-03-02,,,1,,,expected\nE,007,dividend,2021-06-02,,,1,,,expected\nR,NA,resumption,2021-03-02,,,,,,\n");
    write("closures.csv", "date,country,kind\n2021-05-31,UA,full_day\n2021-05-28,US,full_day\n");

    assertThat(load().warnings())
        .satisfiesExactly(
            unconfirmed -> assertThat(unconfirmed).contains("event D", "unless it is confirmed"),
            resumption -> assertThat(resumption).contains("no confirmed suspension"),
            closure -> assertThat(closure).contains("UA", "no security is listed there"));
  }
}
