package org.indexops.ops.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.ops.Invocation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalendarCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void defineAnIndex() throws IOException {
    write(
        "indexes.yaml",
        "indexes: [{id: -X, name: 'Wörld, A; B', methodology: supplied, base_date: 2020-12-31}]");
  }

  @Test
  void printsATableAndCsv() {
    assertThat(calendar("2021-05-28", "2021-05-31").out())
        .isEqualToNormalizingNewlines(
            """
        Date            Kind             Period   Step             Index
        Fri 2021-05-28  gics             2021-05  implement        -X
        Mon 2021-05-31  review           2021-05  implement        -X
        """);
    assertThat(calendar("2021-05-31", "2021-05-31", "--format", "csv"))
        .isEqualTo(
            new Invocation(
                0, "index_id,kind,period,step,date\n-X,review,2021-05,implement,2021-05-31\n", ""));
  }

  @Test
  void listsTheThreeCutOffsOfEdition2026() throws IOException {
    write(
        "indexes.yaml",
        "indexes: [{id: W, methodology: msci-gimi, edition: 2026, segment: imi, base_date: 2023-12-29}]");
    write(
        "review_dates.csv",
        "index_id,period,implement,liquidity_cut_off,cut_off\nW,2024-11,2024-11-25,,\nW,2025-02,,2024-12-20,2025-01-10\n");
    Invocation shown = calendar("2024-08-01", "2024-12-31", "--format", "csv");

    assertThat(shown.out().lines().filter(line -> line.contains("cut_off")))
        .containsExactly(
            "W,review,2024-11,universe_cut_off,2024-08-30",
            "W,review,2024-11,liquidity_cut_off,2024-09-30",
            "W,review,2024-11,cut_off,2024-10-28",
            "W,review,2025-02,universe_cut_off,2024-11-29",
            "W,review,2025-02,liquidity_cut_off,2024-12-20");
    assertThat(shown.err()).contains("from a day between 2025-01-17 and 2025-01-31");
  }

  @Test
  void listsTheJuneMarketClassificationOnRequest() throws IOException {
    assertThat(calendar("2021-06-21", "2021-06-21", "--market-classification").out())
        .doesNotContain("market_classification");

    write(
        "indexes.yaml",
        "indexes: [{id: W, methodology: msci-gimi, segment: imi, base_date: 2020-12-31}]");
    assertThat(calendar("2021-06-21", "2021-06-21").out()).doesNotContain("market_classification");
    assertThat(
            calendar("2021-06-21", "2021-06-21", "--market-classification", "--format", "csv")
                .out()
                .lines()
                .skip(1))
        .containsExactly(
            "W,market_classification,2020,announce_second,2021-06-21",
            "W,market_classification,2021,announce_first,2021-06-21");
  }

  @Test
  void allDayEventKeepsItsUidWhenItsDateMoves() throws IOException {
    String before = calendar("2021-05-29", "2021-05-31", "--format", "ics").out();
    write("review_dates.csv", "index_id,period,implement\n-X,2021-05,2021-05-27");
    String after = calendar("2021-05-27", "2021-05-27", "--format", "ics").out();

    assertThat(before)
        .contains(
            "DTSTART;VALUE=DATE:20210531\r\n",
            "DTEND;VALUE=DATE:20210601\r\n",
            "SUMMARY:Wörld\\, A\\; B: review 2021-05\\, implement\r\n");
    assertThat(after).contains("DTSTART;VALUE=DATE:20210527");
    assertThat(uids(after)).hasSize(1).isEqualTo(uids(before));
    assertThat(uids(calendar("2021-01-01", "2021-12-31", "--format", "ics").out()))
        .hasSize(4 * 3 + 12 * 3)
        .doesNotHaveDuplicates();
  }

  @Test
  void refusesAnOverrideThatGivesTooLittleNotice() throws IOException {
    write("review_dates.csv", "index_id,period,announce\n-X,2021-05,2021-05-20");

    Invocation run = calendar("2021-05-01", "2021-05-31");

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("review_dates.csv, line 2", "7 business days of notice");
  }

  @Test
  void warnsOfHolidaysInTheMarketsOfMembers() throws IOException {
    securitiesIn("US", "GB", "JP");
    assertThat(calendar("2021-05-01", "2021-05-31").err())
        .hasLineCount(1)
        .contains("2021-05-31", "review 2021-05", "GB (", "US (Memorial Day)")
        .doesNotContain("JP");

    write(
        "memberships.csv",
        "index_id,security_id,added,deleted\n-X,US,2020-12-31,2021-05-31\n-X,GB,2020-12-31,2021-03-01\n-X,JP,2020-12-31,");
    assertThat(calendar("2021-05-01", "2021-05-31").err())
        .contains("US (Memorial Day)")
        .doesNotContain("GB");
  }

  @Test
  void unreadableMembershipsFallBackToEverySecurity() throws IOException {
    securitiesIn("US", "GB");
    write("memberships.csv", "index_id,security_id,added\n-X,US,2020-12-31\n-X,GB,soon");

    Invocation run = calendar("2021-05-01", "2021-05-31");

    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("memberships.csv, line 3", "GB (");
  }

  @Test
  void saysHowToSupplyACalendarAndThenUsesIt() throws IOException {
    securitiesIn("NP");
    assertThat(calendar("2021-05-01", "2021-05-31").err())
        .contains("no trading calendar for NP", "calendars/NP.calendar");

    Files.createDirectory(folder.resolve("calendars"));
    write(
        "calendars/NP.calendar",
        "source: test\ncoverage: 2021-01-01 2021-12-31\nweek: 2021-01-01 Sun Mon Tue Wed Thu");
    assertThat(calendar("2021-05-01", "2021-05-31", "--config", folder).err())
        .contains("2021-05-28", "is a holiday in NP", "NP ends on 2021-12-31");
    assertThat(calendar("2021-12-01", "2022-02-28", "--home", folder).err())
        .contains("not checked for holidays: 2, the first on 2022-01-31");
  }

  @Test
  void foldsCalendarLinesAt75OctetsAndNeverInsideACharacter() throws IOException {
    String name = "日本の社会基盤𠮷指数".repeat(6);
    write(
        "indexes.yaml",
        "indexes: [{id: J, name: %s, methodology: supplied, base_date: 2020-12-31}]"
            .formatted(name));

    String ics = calendar("2021-05-31", "2021-05-31", "--format", "ics").out();

    byte[] sent = ics.getBytes(StandardCharsets.UTF_8);
    assertThat(ics.lines()).allMatch(line -> line.getBytes(StandardCharsets.UTF_8).length <= 75);
    assertThat(new String(sent, StandardCharsets.UTF_8).replace("\r\n ", ""))
        .contains("SUMMARY:" + name + ": review");
  }

  @Test
  void warnsAYearBeforeTheUsCalendarEnds() {
    assertThat(calendar("2034-12-01", "2034-12-31").err()).isEmpty();
    assertThat(calendar("2034-12-01", "2035-01-01").err()).contains("US ends on 2035-12-31");
  }

  private void securitiesIn(String... countries) throws IOException {
    write(
        "securities.csv",
        Stream.of(countries)
            .map(country -> "2020-12-31,%s,Name,%s,USD,55101010,100".formatted(country, country))
            .collect(
                Collectors.joining(
                    "\n", "date,security_id,name,country,currency,gics,shares\n", "\n")));
  }

  private Invocation calendar(String from, String to, Object... more) {
    return Invocation.of(
        Stream.concat(Stream.of("calendar", folder, "--from", from, "--to", to), Stream.of(more))
            .toArray());
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private static List<String> uids(String ics) {
    return ics.lines().filter(line -> line.startsWith("UID:")).toList();
  }
}
