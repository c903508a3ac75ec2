package org.indexops.ops.live;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.review.ReviewChanges;
import org.indexops.activities.review.ReviewHistory;
import org.indexops.activities.review.ReviewPreview;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.intake.BadInputException;
import org.indexops.ops.CasesTest;
import org.indexops.ops.web.http.Json;
import org.indexops.reports.preview.Preview;
import org.indexops.reports.preview.Previewer;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A preview decides as the review does, and leaves no trace. */
@Tag("slow")
class PreviewTest {
  private static final YearMonth FEBRUARY = YearMonth.of(2027, 2);

  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gimi-2026-terms",
        "sector-cap",
        "rules-selection",
        "own-reviews-order",
        "supplied-weights"
      })
  void onTheCutOffsDataItEqualsTheProposal(String name) throws IOException {
    Path folder = CasesTest.CASES.resolve(name);
    Map<String, String> files = new HashMap<>();
    try (Stream<Path> all = Files.list(folder)) {
      for (Path file : all.filter(one -> one.toString().matches(".*\\.(csv|yaml)")).toList()) {
        files.put(String.valueOf(file.getFileName()), Files.readString(file));
      }
    }
    String until =
        Json.MAPPER.readTree(folder.resolve("expect.json").toFile()).get("until").asText();
    assertEqualsEachProposal(
        files, until, !name.matches("sector-cap|supplied-weights|own-reviews-order"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"msci-gimi, segment: imi", "msci-standard", "sp-global-infrastructure"})
  void soItDoesForASelectionFromTheWholeMarket(String methodology) {
    assertEqualsEachProposal(wholeMarket(methodology), "2021-10-01", true);
  }

  /** Forty utilities of all sizes, whose prices drift apart. */
  private static Map<String, String> wholeMarket(String methodology) {
    StringBuilder securities =
        new StringBuilder("date,security_id,name,country,currency,gics,shares,free_float\n");
    StringBuilder prices = new StringBuilder("date,security_id,close,volume\n");
    List<LocalDate> days =
        LocalDate.parse("2021-01-04")
            .datesUntil(LocalDate.parse("2021-10-02"))
            .filter(DayCalendar.BUSINESS_DAYS::isOpen)
            .toList();
    for (int i = 0; i < 40; i++) {
      long shares = Math.round(2e9 * Math.pow(0.87, i));
      securities.append("2021-01-04,S%s,S%1$s Power,US,USD,55101010,%s,0.8\n".formatted(i, shares));
      for (int day = 0; day < days.size(); day++) {
        prices.append(
            "%s,S%s,%s,%s\n"
                .formatted(
                    days.get(day), i, 10 * Math.exp((i % 5 - 2) * 0.003 * day), shares / 50));
      }
    }
    return Map.of(
        "indexes.yaml",
        "indexes:\n  - {id: ROOT, base_date: 2021-06-01, methodology: %s}\n".formatted(methodology),
        "securities.csv",
        securities.toString(),
        "prices.csv",
        prices.toString());
  }

  private void assertEqualsEachProposal(
      Map<String, String> files, String until, boolean hasThresholds) {
    try (LiveFixture live = new LiveFixture(scratch, until + "T23:59:00Z", files)) {
      List<ReviewRecord> reviews =
          live.engine().families().views(live.engine().database().reader()).stream()
              .flatMap(
                  family ->
                      family.stores().proposals().reviews(family.id()).stream()
                          .map(review -> new ReviewRecord(family, review.id())))
              .toList();
      assertThat(reviews).isNotEmpty();
      for (ReviewRecord review : reviews) {
        LocalDate cutOff = review.dates().cutOff();
        assertThat(Previewer.proposal(review, cutOff))
            .as(review.label())
            .matches(previewed -> !previewed.differsFrom(review.proposal()), "equals the proposal");
        LocalDate early =
            Collections.max(
                List.of(cutOff.minusDays(21), review.context().facts().family().root().baseDate()));
        Preview preview = preview(live, review.index().value(), review.period(), early, null);
        assertThat(preview.totals()).as(review.label()).isNotEmpty();
        assertThat(preview.asOf()).isBeforeOrEqualTo(early);
        // The three weeks without trading must not make anything look illiquid.
        assertThat(preview.changes())
            .noneMatch(
                line ->
                    line.securityId().matches("S\\d+")
                        && line.reason().matches(".*(days traded|ATVR|Trades ).*"));
      }
      if (hasThresholds) {
        assertThat(
                reviews.stream()
                    .flatMap(
                        review ->
                            preview(live, review.index().value(), review.period(), null, null)
                                .nearest()
                                .stream()))
            .isNotEmpty();
      }
    }
  }

  @Test
  void filesThatAreNotLoadedGiveWhatLoadingThemWill() {
    Map<String, String> files = Market.files("2027-01-25", "2027-01-27");
    files.put(
        "events.csv",
        "event_id,security_id,type,date,status\nBID-7,US2,acquisition,,undetermined\n");
    files.put("closures.csv", "date,country,kind\n2027-02-26,NZ,full_day\n");
    files.compute(
        "prices.csv", (file, rows) -> requireNonNull(rows).replace("2027-01-27,JP1,10.0\n", ""));
    Map<String, String> extra =
        Map.of(
            "prices_later.csv",
            Market.prices("2027-01-28", "2027-01-29", Market.SECURITIES, 10),
            "securities_later.csv",
            "date,security_id,name,country,currency,gics,shares,free_float\n2027-01-28,US1,US1 Power,US,USD,55101010,4000,0.5\n");
    try (LiveFixture live = new LiveFixture(scratch, "2027-01-27T23:30:00Z", files)) {
      Map<String, Integer> before = rowCounts(live);
      Preview plain = preview(live, "INFRA", FEBRUARY, null, null);
      Preview tried = preview(live, "WORLD", FEBRUARY, null, Market.write(scratch, extra));
      assertThatThrownBy(
              () ->
                  preview(
                      live,
                      "WORLD",
                      FEBRUARY,
                      null,
                      Market.write(
                          scratch,
                          Map.of(
                              "prices_bad.csv", "date,security_id,close\n2027-01-28,US1,dear\n"))))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("dear");
      assertThatThrownBy(
              () -> preview(live, "WORLD", FEBRUARY, LocalDate.parse("2027-01-04"), null))
          .hasMessageContaining("has closed no day by 2027-01-04");
      Preview may = preview(live, "WORLD", YearMonth.of(2027, 5), null, null);
      assertThat(rowCounts(live)).isEqualTo(before);

      // Three join four, all of one size.
      assertThat(plain.asOf()).isEqualTo("2027-01-27");
      assertThat(plain.totals().get(0).turnover()).isCloseTo(3.0 / 7, within(1e-12));
      assertThat(plain.checklist())
          .filteredOn(check -> check.check().matches("prices|events|holidays"))
          .flatExtracting(Preview.Check::findings)
          .extracting(Preview.Finding::subject)
          .containsExactly("JP1", "US2", "NZ");
      assertThat(may.totals().get(0)).isEqualTo(new Preview.Totals("WORLD", 7, 0, 0, 0, 7, 0));

      // US1 doubles, and so stays at a quarter.
      assertThat(tried.asOf()).isEqualTo("2027-01-29");
      assertThat(tried.totals().get(0).turnover()).isCloseTo(3.0 / 8, within(1e-12));
      assertThat(tried.differences())
          .filteredOn(one -> "WORLD".equals(one.indexId()))
          .extracting(
              ReviewHistory.Difference::securityId,
              ReviewHistory.Difference::before,
              ReviewHistory.Difference::after)
          .containsExactly(tuple("US1", "1.00", "0.50"), tuple("US1", "1,000", "4,000"));

      live.load(extra);
      live.until("2027-01-30T12:00:00Z");
      ReviewRecord review =
          ReviewRecord.selected(
              live.engine().families().holding(live.engine().database().reader(), "WORLD"),
              new IndexId("WORLD"),
              FEBRUARY);
      assertThat(tried.changes())
          .isEqualTo(ReviewChanges.of(review).lines(ReviewPreview.of(review).indexes()));
    }
  }

  private static Preview preview(
      LiveFixture live,
      String index,
      YearMonth period,
      @Nullable LocalDate asOf,
      @Nullable Path with) {
    return Previewer.of(
        live.engine().database(),
        live.engine().families(),
        new Preview.Request(index, period, asOf, null, with, 3));
  }

  private static Map<String, Integer> rowCounts(LiveFixture live) {
    DSLContext sql = live.engine().database().reader();
    return sql
        .fetch("select tablename::text from pg_tables where schemaname = current_schema()")
        .getValues(0, String.class)
        .stream()
        .collect(
            Collectors.toMap(table -> table, table -> sql.fetchCount(DSL.table(DSL.name(table)))));
  }
}
