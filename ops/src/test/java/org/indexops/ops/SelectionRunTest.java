package org.indexops.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.policy.Policy;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.classification.Consultation;
import org.indexops.db.classification.ConsultationStore;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * GIMI through the store and the workflows. The market is that of {@code GimiTest}: five Large,
 * five Mid and ten Small companies.
 */
@Tag("slow")
class SelectionRunTest {
  @TempDir Path scratch;

  private static Map<String, String> files(
      String base, String pricedUntil, String moreIndexes, String... moreRows) {
    List<String> rows = new ArrayList<>(List.of(moreRows));
    IntStream.range(0, 20)
        .forEach(
            i ->
                rows.add(
                    "2020-10-01,U%02d,US,%se6".formatted(i, i < 5 ? 14400 : i < 10 ? 2800 : 1400)));
    Map<String, String> listed =
        rows.stream()
            .map(row -> row.split(",", -1))
            .collect(
                Collectors.toMap(
                    cells -> cells[1], cells -> cells[0], (a, b) -> a.compareTo(b) < 0 ? a : b));
    Map<String, String> files = new HashMap<>();
    files.put(
        "indexes.yaml",
        "indexes:\n- {id: WORLD, methodology: msci-gimi, base_date: BASE}\n%s"
            .formatted(moreIndexes)
            .replace("BASE", base));
    files.put(
        "securities.csv",
        rows.stream()
            .map(row -> row + ",Company,USD,55101010\n")
            .collect(
                Collectors.joining(
                    "", "date,security_id,country,shares,name,currency,gics\n", "")));
    files.put(
        "prices.csv",
        listed.entrySet().stream()
            .flatMap(
                first ->
                    LocalDate.parse(first.getValue())
                        .datesUntil(LocalDate.parse(pricedUntil))
                        .filter(DayCalendar.BUSINESS_DAYS::isOpen)
                        .map(day -> day + "," + first.getKey() + ",1,1e8\n"))
            .collect(Collectors.joining("", "date,security_id,close,volume\n", "")));
    return files;
  }

  private Invocation run(Map<String, String> files, String until) {
    return Invocation.of(
        "run",
        Market.write(scratch, files),
        "--until",
        until,
        "--out",
        scratch.resolve("out"),
        "--home",
        scratch.resolve("home"));
  }

  @Test
  void remembersSizesAndPromisesAcrossRunsAndAnnouncesThem() {
    Map<String, String> files =
        files(
            "2021-03-31",
            "2021-07-01",
            """
        - {id: SMALL, methodology: msci-gimi, segment: small, base_date: BASE}
        - {id: BY, methodology: subset, parent: WORLD, base_date: BASE, split_by: [country, sector]}
        """,
            "2021-04-01,U10,US,4300e6",
            "2021-04-01,U11,US,3000e6",
            "2021-06-07,IPO,US,6000e6");
    files.put("events.csv", "event_id,security_id,type,date\nE1,IPO,ipo,2021-06-07\n");
    files.put(
        "thresholds.csv", "date,index_id,parameter,value\n2021-06-01,WORLD,ipo_trading_day,5\n");
    Invocation first = run(files, "2021-06-08");
    Invocation second = run(files, "2021-06-30");
    Output out = new Output(scratch.resolve("out"));

    assertThat(List.of(first.exit(), second.exit())).as(first.err() + second.err()).containsOnly(0);
    // U11 is above the cutoff but in the upper buffer, so it moves only if the store has lost its
    // size.
    assertThat(
            out.lines("changes.csv", "index_id", "change", "security_id", "announced", "effective"))
        .filteredOn(line -> line.matches("WORLD (add|delete).*"))
        .containsExactly(
            "WORLD delete U09 2021-05-17 2021-05-31",
            "WORLD add U10 2021-05-17 2021-05-31",
            "WORLD add IPO 2021-06-07 2021-06-11");
    assertThat(out.text("notices/2021-05-17-WORLD-review-2021-05.txt"))
        .containsPattern("U10 +US +Small Cap +Mid Cap");
    // In May U10 reaches 70% of the market, so the Large cutoff is 1.15 times its 4,300m.
    assertThat(out.text("notices/2021-06-07-WORLD-early-inclusion-2021-06-07.txt"))
        .contains("IPO", "Large Cap", "11 June 2021");
    assertThat(out.lines("levels.csv", "date", "index_id", "variant", "level"))
        .contains("2021-06-30 BY/US/55 price 100");
    assertThat(out.lines("constituents.csv", "date", "index_id"))
        .filteredOn("2021-06-30 BY/US/55"::equals)
        .hasSize(11);

    files.put("countries.csv", "date,country,status\n2021-05-01,US,emerging\n");
    assertThat(run(files, "2021-06-30").err())
        .contains("countries.csv", "members are decided up to 2021-06-30");
  }

  @Test
  void refusesSegmentsThatDisagreeOnParameters() {
    Invocation run =
        run(
            files(
                "2021-03-31",
                "2020-10-02",
                "- {id: SMALL, methodology: msci-gimi, segment: small, base_date: BASE, parameters: {gimi_upper_buffer: 2}}\n"),
            "2021-03-31");

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("expected its parameters on WORLD");
  }

  @Test
  void aConclusionWaitsForAnApproverAndSchedulesItsPhases() {
    try (LiveFixture fixture =
        new LiveFixture(scratch, "2022-06-17T12:00:00Z", files("2021-06-17", "2022-06-23", ""))) {
      Country saudi = new Country("SA");
      fixture
          .engine()
          .database()
          .write(
              sql ->
                  new ConsultationStore(sql)
                      .open(new Consultation(saudi, 2021, MarketStatus.EMERGING, "al", null)));
      fixture.engine().wakeAll();
      String change = "country=SA first_review=2022-11 phases=2";
      fixture
          .refuses("al", "market consult", "country=US status=developed", "already")
          .accepts("al", "market consult", "country=QA status=emerging")
          .refuses("bo", "market conclude", "country=QA keep=true", "not been consulted")
          .until("2022-06-21T12:00:00Z");
      assertThat(fixture.next("market_classification/WORLD/2021-SA").detail())
          .contains("an approver other than al");

      Output out =
          fixture
              .refuses("al", "market conclude", change, "someone else")
              .refuses("bo", "market conclude", "country=SA first_review=2022-08", "from 2022-11")
              .accepts("bo", "market conclude", change)
              .export();
      Policy policy =
          fixture
              .engine()
              .families()
              .all(fixture.engine().database().reader())
              .get(0)
              .facts()
              .data()
              .policy();

      assertThat(out.lines("steps.csv", "index_id", "kind", "period", "step", "date", "status"))
          .contains(
              "WORLD market_classification 2022-QA announce_first 2022-06-20 done",
              "WORLD market_classification 2021-SA announce_second 2022-06-21 done");
      assertThat(out.text("notices/2022-06-20-WORLD-market-2022-QA-consultation.txt"))
          .containsIgnoringWhitespaces("Qatar", "20 June 2023");
      assertThat(out.text("notices/2022-06-21-WORLD-market-2021-SA-conclusion.txt"))
          .contains("30 November 2022", "50%", "28 February 2023");
      assertThat(
              Stream.of("2022-08-31", "2022-11-30", "2023-02-28")
                  .map(day -> policy.country(saudi, LocalDate.parse(day)))
                  .map(rules -> rules.status().code() + " " + rules.inclusion()))
          .containsExactly("standalone 1", "emerging 0.5", "emerging 1");
    }
  }

  /**
   * The first run ends after OLD has left and before NEW trades, so only the store knows what NEW
   * comes of.
   */
  @Test
  void remembersANewCompanyAcrossRunsAndAnnouncesLateAndWithdrawnEntries() {
    Map<String, String> files =
        Map.of(
            "indexes.yaml",
                """
      indexes:
      - {id: ALL, methodology: msci-standard, base_date: 2021-04-01}
      - {id: INFRA, methodology: msci-infrastructure, parent: ALL, base_date: 2021-04-01}
      """,
            "securities.csv",
                """
      date,security_id,name,country,currency,gics,shares,free_float,float_change
      2021-04-01,OLD,Old,US,USD,55101010,5000e6,1,
      2021-04-01,FIX,Fixed,US,USD,20305010,9000e6,0.496,
      2021-04-12,FIX,Fixed,US,USD,20305010,9000e6,0.503,correction
      2021-04-07,NEW,New,US,USD,55101010,5000e6,1,
      2021-04-07,IPO,Listing,US,USD,45103010,12000e6,1,
      """,
            "prices.csv",
                "date,security_id,close\n2021-04-01,OLD,1\n2021-04-01,FIX,1\n2021-04-07,OLD,1\n2021-04-07,IPO,1\n2021-04-12,NEW,1\n",
            "events.csv",
                """
      event_id,security_id,type,date,new_shares,old_shares,other_security_id
      E1,OLD,acquisition,2021-04-07,1,1,NEW
      E2,IPO,ipo,2021-04-07,,,
      E3,IPO,deletion,2021-04-14,,,
      """);
    Invocation first = run(files, "2021-04-08");
    Invocation second = run(files, "2021-05-31");
    Output out = new Output(scratch.resolve("out"));

    assertThat(List.of(first.exit(), second.exit())).as(first.err() + second.err()).containsOnly(0);
    assertThat(
            out.lines("changes.csv", "index_id", "change", "security_id", "announced", "effective"))
        .filteredOn(line -> line.contains(" add "))
        .containsExactlyInAnyOrder(
            "ALL add NEW 2021-04-12 2021-04-12", "INFRA add NEW 2021-04-12 2021-04-12");
    assertThat(out.text("notices/2021-04-12-ALL-early-inclusion-2021-04-12.txt"))
        .contains("ALL, INFRA")
        .doesNotContain("later review");
    assertThat(out.text("notices/2021-04-14-ALL-early-inclusion-2021-04-14.txt"))
        .containsIgnoringCase("Will not be added")
        .contains("IPO");
    assertThat(out.lines("constituents.csv", "date", "index_id", "security_id", "fif"))
        .contains("2021-05-31 ALL FIX 0.55");
  }
}
