package org.indexops.intake.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.query.WarningQueries;
import org.indexops.db.warning.WarningFilter;
import org.junit.jupiter.api.Test;

class PlausibilityTest extends LoadFixture {
  private static final String DAY = "date,security_id,close\n";

  private List<String> doubts() {
    return load().warnings().stream().filter(warning -> !warning.contains("no such id")).toList();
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
            doubt -> assertThat(doubt).contains("NA", "10 times running from 2021-03-10"),
            doubt -> assertThat(doubt).contains("007", "end on 2021-03-02"));
  }

  @Test
  void judgesOneDaysPricesAgainstTheStoredOnesAndSaysItOnce() {
    assertThat(doubts()).isEmpty();
    write("prices_3.csv", DAY + "2021-03-03,007,1100\n2021-03-03,NA,21\n");
    assertThat(doubts())
        .singleElement()
        .asString()
        .contains("007 goes from 11 to 1100 on 2021-03-03");
    write("prices_4.csv", DAY + "2021-03-04,007,1101\n");
    assertThat(doubts()).isEmpty();
  }

  /** From 11 and 20: 25% up, which is the limit, and 26% down. */
  @Test
  void doubtsTheMovesOfWhichACloseWouldWarn() {
    write("prices_3.csv", DAY + "2021-03-03,007,13.75\n2021-03-03,NA,14.8\n");
    write("fx.csv", "date,currency,per_usd\n2021-03-01,TRY,7\n2021-03-02,TRY,10\n");
    assertThat(doubts())
        .satisfiesExactly(
            doubt -> assertThat(doubt).contains("moves TRY by -30.0%"),
            doubt -> assertThat(doubt).contains("NA goes from 20 to 14.8", "-26.0%"));

    write(
        "indexes.yaml",
        INDEXES.replace("name: Main,", "name: Main, parameters: {price_move_warning: 0.5},"));
    write("prices_4.csv", DAY + "2021-03-04,NA,20\n");
    assertThat(doubts()).isEmpty();
  }

  @Test
  void doubtsASplitThatLeavesALargeMoveOver() {
    write("prices_3.csv", DAY + "2021-03-03,NA,6.5\n");
    write("events.csv", EVENTS + "b,NA,split,2021-03-03,2,1,,,,\n");

    assertThat(doubts()).singleElement().asString().contains("does not account for the move");
  }

  @Test
  void judgesACorrectedPriceAgainstTheNextOneHoweverLateThatIs() {
    write("prices_late.csv", DAY + "2021-09-01,NA,21\n");
    load();
    write("prices_fix.csv", DAY + "2021-03-01,NA,2\n");
    assertThat(doubts()).anyMatch(doubt -> doubt.contains("NA goes from 2 to 21 on 2021-09-01"));
  }

  @Test
  void judgesASplitWhicheverOfItAndItsPricesComesLast() {
    load();
    write("events.csv", EVENTS + "a,007,split,2021-03-02,6,5,,,,\nb,NA,split,2021-03-03,2,1,,,,\n");
    assertThat(doubts())
        .singleElement()
        .asString()
        .contains("007 closed at 10 before and 11 after");
    write("prices_3.csv", DAY + "2021-03-03,NA,20\n");
    assertThat(doubts())
        .singleElement()
        .asString()
        .contains("as loaded in batch 2", "NA", "already adjusted");
  }

  @Test
  void aDoubtIsRaisedAgainOnlyIfItWentAndCameBack() {
    write("prices_3.csv", DAY + "2021-03-03,007,1100\n");
    assertThat(doubts()).hasSize(1);
    write("prices_3.csv", "date,security_id,close,volume\n2021-03-03,007,1100,5\n");
    assertThat(doubts()).isEmpty();
    write("prices_3.csv", DAY + "2021-03-03,007,11\n");
    assertThat(doubts()).isEmpty();
    write("prices_3.csv", DAY + "2021-03-03,007,1100\n");
    assertThat(doubts()).filteredOn(doubt -> doubt.contains("11 to 1100")).hasSize(1);
    assertThat(new WarningQueries(database.reader()).counts(WarningFilter.ALL))
        .filteredOn(count -> count.kind().equals("price_jump"))
        .singleElement()
        .extracting(WarningQueries.Count::live)
        .isEqualTo(2);
  }

  @Test
  void anEventExcusesOnlyTheMoveThatItCanCause() {
    write("prices_3.csv", DAY + "2021-03-03,NA,2000\n2021-03-03,007,1100\n");
    write(
        "events.csv",
        EVENTS + "a,007,bonus,2021-03-03,1,20,,,,\nb,NA,special_dividend,2021-03-03,,,2,,,\n");
    assertThat(doubts())
        .satisfiesExactly(
            doubt -> assertThat(doubt).contains("007", "does not account for the move"),
            doubt -> assertThat(doubt).contains("NA goes from 20 to 2000"));
  }

  @Test
  void aWithdrawnSplitLeavesItsJumpUnexplained() {
    write("prices_3.csv", DAY + "2021-03-03,NA,10\n");
    write("events.csv", EVENTS + "b,NA,split,2021-03-03,2,1,,,,\n");
    assertThat(doubts()).isEmpty();
    write("events.csv", EVENTS + "b,NA,split,2021-03-03,2,1,,,,cancelled\n");
    assertThat(doubts()).singleElement().asString().contains("NA goes from 20 to 10");
  }

  @Test
  void dailyFilesShowStalePricesOnTheDayThatTheyBecomeSo() {
    load();
    Map<Integer, List<String>> byDay = new TreeMap<>();
    for (int day = 3; day <= 17; day++) {
      write(
          "prices_%s.csv".formatted(day),
          DAY + "%s,007,12\n".formatted(LocalDate.of(2021, 3, day)));
      byDay.put(day, doubts());
    }
    byDay.values().removeIf(List::isEmpty);
    assertThat(byDay).containsOnlyKeys(12, 16);
    assertThat(byDay.get(12)).singleElement().asString().contains("007", "running from 2021-03-03");
    assertThat(byDay.get(16)).singleElement().asString().contains("NA", "end on 2021-03-01");
  }

  @Test
  void judgesOneDaysRatesAgainstTheStoredOnes() {
    write("fx.csv", "date,currency,per_usd\n2021-03-01,JPY,106\n2021-03-01,GBP,1.39\n");
    load();
    write("fx_2.csv", "date,currency,per_usd\n2021-03-02,JPY,1.07\n");
    assertThat(doubts()).singleElement().asString().contains("far from JPY's 106");
  }

  @Test
  void doubtsAnIdThatDescribesAnotherCompany() {
    String columns =
        "date,security_id,name,country,currency,gics,shares,isin,company_id,listed_on\n";
    String was = "Zed,US,USD,15104020,9,US01,C1,2001-05-07";
    Map<String, String> becomes =
        Map.of(
            "ISIN", was.replace("US01", "US02"),
            "COMPANY", was.replace("C1", "C2"),
            "LISTED", was.replace("2001", "2021"),
            "CURRENCY", was.replace("USD", "EUR"),
            "BUSINESS", "Zephyr,US,USD,45103010,9,,,",
            "RENAMED", was.replace("Zed", "Zed Group"),
            "UNSTATED", "Zed,US,USD,15104020,9,,,",
            "SPLIT", was.replace("US01", "US02"));
    write("fx.csv", "date,currency,per_usd\n2021-03-01,EUR,0.8\n");
    write("events.csv", EVENTS + "s,SPLIT,split,2021-03-03,1,10,,,,\n");
    write(
        "securities_1.csv",
        becomes.keySet().stream()
            .map(id -> "2021-03-01," + id + "," + was + "\n")
            .collect(Collectors.joining("", columns, "")));
    assertThat(doubts()).isEmpty();
    write(
        "securities_2.csv",
        becomes.keySet().stream()
            .map(id -> "2021-03-03," + id + "," + becomes.get(id) + "\n")
            .collect(Collectors.joining("", columns, "")));
    assertThat(doubts())
        .map(
            doubt ->
                doubt.replaceFirst(".*: (\\w+) may be another company from 2021-03-03.*", "$1"))
        .containsExactly("BUSINESS", "COMPANY", "CURRENCY", "ISIN", "LISTED");
  }

  @Test
  void doubtsPricesThatComeAgainAfterADeletion() {
    write(
        "events.csv", EVENTS + "a,007,deletion,2021-03-02,,,,,,\nb,NA,deletion,2021-03-01,,,,,,\n");
    load();
    write("prices_2.csv", DAY + "2021-03-03,007,11\n2021-03-08,NA,25\n");
    assertThat(doubts()).singleElement().asString().contains("NA has prices again from 2021-03-08");
  }

  @Test
  void warnsAYearBeforeACalendarEnds() {
    LocalDate last = TradingCalendars.builtIn().us().last();
    today = last.minusMonths(13);
    assertThat(doubts()).isEmpty();
    today = last.minusMonths(11);
    write("securities.csv", SECURITIES.replace("2e3", "3e3"));
    assertThat(doubts()).singleElement().asString().contains("US.calendar", "ends on " + last);
  }
}
