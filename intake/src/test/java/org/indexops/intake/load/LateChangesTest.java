package org.indexops.intake.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import org.indexops.calculation.index.IndexId;
import org.indexops.intake.Published;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** M is closed up to 7 May 2021, and its review for 31 May is cut off. */
class LateChangesTest extends LoadFixture {
  private static final String DIVIDEND = "D,007,dividend,2021-03-02,,,1,,,\n";

  @BeforeEach
  void publish() {
    write("events.csv", EVENTS + DIVIDEND);
    load();
    published =
        sql ->
            Map.of(
                new IndexId("M"),
                new Published.Progress(LocalDate.of(2021, 5, 7), LocalDate.of(2021, 5, 31)));
  }

  @Test
  void marketDataAndEventsMayBeCorrected() {
    write("prices.csv", PRICES.replace(",11", ",12"));
    write("prices_new.csv", "date,security_id,close\n2021-05-10,007,12\n");
    write("securities.csv", SECURITIES.replace(",1000,", ",1001,"));
    write("fx.csv", "date,currency,per_usd\n2021-05-07,EUR,0.8\n");
    write(
        "events.csv",
        EVENTS + DIVIDEND.replace("03-02", "06-02") + "S,007,split,2021-05-07,2,1,,,,\n");
    assertThat(load().rowsStored()).isEqualTo(6);
  }

  @Test
  void whatWouldAlterAPublishedStepIsRefused() {
    write(
        "indexes.yaml",
        INDEXES.replace("name: Main", "base_value: 5")
            + "- {id: J, methodology: msci-infrastructure, parent: I, base_date: 2021-05-07}\n");
    write("memberships.csv", MEMBERS + "M,007,2021-06-01,\nM,NA,2021-05-31,\n");
    write("closures.csv", "date,country,kind\n2021-05-07,US,full_day\n");
    write("review_dates.csv", "index_id,period,implement\nM,2021-05,2021-05-27\n");
    write("securities.csv", SECURITIES + "2021-05-03,007,Müller,US,USD,55102010,1000,1\n");
    assertThat(refusal())
        .map(fault -> fault.replaceFirst("\\..*value \"(.*)\":.*", " $1"))
        .containsExactlyInAnyOrder(
            "indexes M",
            "indexes 2021-05-07",
            "memberships 007",
            "memberships NA",
            "closures 2021-05-07",
            "review_dates 2021-05",
            "securities 55102010");
  }

  @Test
  void theFutureAndSecuritiesNeverHeldMayChange() {
    write(
        "indexes.yaml",
        INDEXES.replace("Main", "Renamed, ticker: M, decimals: 2")
            + "- {id: J, methodology: msci-infrastructure, parent: M, base_date: 2021-05-10}\n");
    write(
        "events.csv",
        EVENTS + DIVIDEND + "S,007,split,2021-05-10,2,1,,,,\nN,NA,split,2021-03-02,2,1,,,,\n");
    write("memberships.csv", MEMBERS + "M,007,2021-03-01,2021-06-01\nM,NA,2021-06-01,\n");
    write("closures.csv", "date,country,kind\n2021-05-31,US,full_day\n");
    write(
        "review_dates.csv",
        "index_id,period,implement\nM,2021-08,2021-08-27\nM,2021-05,2021-05-31\n");
    write("securities.csv", SECURITIES + "2021-05-04,007,Müller,US,USD,55102010,1000,1\n");
    assertThat(load().rowsStored()).isEqualTo(10);
  }

  @Test
  void aRowTakenOutOfItsFileStaysInForceWithAWarning() {
    write("events.csv", EVENTS);
    assertThat(load().warnings())
        .hasSize(2)
        .last()
        .asString()
        .contains("events.csv", "stay in force");
    assertThat(stored(2).events()).hasSize(1);
  }
}
