package org.indexops.activities.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.indexops.activities.intake.check.Plausibility;
import org.indexops.calendars.market.TradingCalendars;
import org.junit.jupiter.api.Test;

class PlausibilityTest extends LoadFixture {
  private List<String> doubts(LocalDate today) {
    return Plausibility.doubts(
        database.reader(), load().batch(), TradingCalendars.builtIn(), today);
  }

  private List<String> doubts() {
    return doubts(LocalDate.of(2021, 4, 1));
  }

  @Test
  void judgesASplitByThePricesAroundIt() {
    StringBuilder prices = new StringBuilder(PRICES);
    StringBuilder events = new StringBuilder(EVENTS);
    Map.of("RIGHT", 52, "ADJUSTED", 98, "INVERTED", 205)
        .forEach(
            (id, close) -> {
              prices.append("2021-03-01,%1$s,100\n2021-03-02,%1$s,%2$s\n".formatted(id, close));
              events.append("%1$s,%1$s,split,2021-03-02,2,1,,,,\n".formatted(id));
            });
    write("prices.csv", prices + "2021-03-02,NA,2000\n");
    write("events.csv", events.toString());
    assertThat(doubts())
        .satisfiesExactly(
            doubt -> assertThat(doubt).contains("events.csv, line", "ADJUSTED", "already adjusted"),
            doubt -> assertThat(doubt).contains("INVERTED", "ratio looks inverted"),
            doubt -> assertThat(doubt).contains("NA goes from 20 to 2000 on 2021-03-02"));
  }

  @Test
  void findsRatesThatAreInvertedThroughoutOrOnOneDay() {
    write(
        "fx.csv",
        """
        date,currency,per_usd
        2021-03-01,EUR,0.83
        2021-03-01,GBP,1.39
        2021-03-02,GBP,1.40
        2021-03-01,TRY,7.3
        2021-03-02,TRY,0.136
        2021-03-01,JPY,106
        """);
    assertThat(doubts())
        .satisfiesExactly(
            doubt -> assertThat(doubt).contains("line 3", "expected GBP per US dollar"),
            doubt -> assertThat(doubt).contains("line 6", "inverse of TRY's 7.3"));
  }

  @Test
  void findsPricesThatStopMovingOrComing() {
    write(
        "prices_more.csv",
        IntStream.range(10, 20)
            .mapToObj("2021-03-%s,NA,21\n"::formatted)
            .collect(Collectors.joining("", "date,security_id,close\n", "")));
    assertThat(doubts())
        .satisfiesExactly(
            doubt -> assertThat(doubt).contains("007", "end on 2021-03-02"),
            doubt -> assertThat(doubt).contains("NA", "10 times running from 2021-03-10"));
  }

  @Test
  void warnsAYearBeforeACalendarEnds() {
    LocalDate last = TradingCalendars.builtIn().us().last();
    assertThat(doubts(last.minusMonths(13))).isEmpty();
    assertThat(doubts(last.minusMonths(11)))
        .singleElement()
        .asString()
        .contains("US.calendar", "ends on " + last);
  }
}
