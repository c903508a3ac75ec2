package org.indexops.calculation.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.indexops.calendars.cycle.ReviewOverride;
import org.indexops.calendars.market.CalendarException;
import org.indexops.calendars.market.TradingCalendars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimetableTest {
  @Test
  void listedIndexHasReviewAndGicsStepsByDate() {
    assertThat(
            steps(
                root(MethodologyId.SUPPLIED, "2020-12-31", Thresholds.DEFAULTS),
                "2021-04-30",
                "2021-05-31"))
        .containsExactly(
            "2021-04-30 review 2021-05 cut_off",
            "2021-04-30 gics 2021-04 implement",
            "2021-05-03 gics 2021-05 announce_first",
            "2021-05-14 gics 2021-05 announce_second",
            "2021-05-17 review 2021-05 announce",
            "2021-05-28 gics 2021-05 implement",
            "2021-05-31 review 2021-05 implement");
  }

  @ParameterizedTest
  @CsvSource({"2021-04-30, 3", "2021-05-03, 0", "2021-06-01, 0"})
  void skipsAReviewCutOffBeforeTheBaseDate(String base, int reviewSteps) {
    assertThat(
            steps(
                root(MethodologyId.SUPPLIED, base, Thresholds.DEFAULTS),
                "2021-01-01",
                "2021-05-31"))
        .filteredOn(step -> step.contains("review"))
        .hasSize(reviewSteps);
  }

  @Test
  void derivedIndexFollowsItsRootsParametersAndOverrides() {
    IndexDefinition root =
        root(
            MethodologyId.SUPPLIED,
            "2020-12-31",
            new Thresholds(Map.of(Parameter.REVIEW_NOTICE_DAYS, new BigDecimal("12"))));
    IndexDefinition child =
        new IndexDefinition(
            new IndexId("CHILD"),
            "Child",
            MethodologyId.MSCI_INFRASTRUCTURE,
            root.id(),
            null,
            false,
            root.baseDate(),
            100,
            root.currencies(),
            Thresholds.DEFAULTS);
    ReviewOverride override =
        new ReviewOverride(YearMonth.of(2021, 5), null, null, LocalDate.of(2021, 5, 27));
    Timetable timetable =
        new Timetable(
            new Family(List.of(root, child)), List.of(override), TradingCalendars.builtIn());

    assertThat(steps(timetable, child, "2021-05-01", "2021-05-31"))
        .filteredOn(step -> step.contains("review"))
        .containsExactly(
            "2021-05-11 review 2021-05 announce", "2021-05-27 review 2021-05 implement");
  }

  @Test
  void spIndexHasReviewsOnly() {
    assertThat(
            steps(
                root(MethodologyId.SP_GLOBAL_INFRASTRUCTURE, "2020-12-31", Thresholds.DEFAULTS),
                "2024-01-01",
                "2024-06-30"))
        .containsExactly(
            "2024-02-29 review 2024-03 cut_off",
            "2024-03-21 review 2024-03 announce",
            "2024-03-28 review 2024-03 implement");
  }

  @Test
  void privateIndexPublishesOnBusinessDaysAndIsAssessedInJune() {
    // Sixty days after 31 March 2021 is a Sunday.
    assertThat(
            steps(
                root(MethodologyId.MSCI_PRIVATE_INFRASTRUCTURE, "2021-03-31", Thresholds.DEFAULTS),
                "2021-01-01",
                "2021-08-20"))
        .containsExactly(
            "2021-05-15 private_quarter 2021-Q1 data_due",
            "2021-05-31 private_quarter 2021-Q1 publish",
            "2021-06-30 freeze_review 2021 assess",
            "2021-08-14 private_quarter 2021-Q2 data_due");
  }

  @Test
  void runsToTheEndOfTheUsCalendarAndNoFurther() {
    IndexDefinition index = root(MethodologyId.SUPPLIED, "2020-12-31", Thresholds.DEFAULTS);

    assertThat(steps(index, "2035-12-01", "2035-12-31"))
        .endsWith("2035-12-31 gics 2035-12 implement");
    assertThatThrownBy(() -> steps(index, "2035-12-01", "2036-01-31"))
        .isInstanceOf(CalendarException.class);
  }

  private static IndexDefinition root(
      MethodologyId methodology, String base, Thresholds thresholds) {
    return new IndexDefinition(
        new IndexId("ROOT"),
        "Root",
        methodology,
        null,
        null,
        false,
        LocalDate.parse(base),
        100,
        List.of(SeriesCurrency.USD),
        thresholds);
  }

  private static List<String> steps(IndexDefinition root, String from, String to) {
    return steps(
        new Timetable(new Family(List.of(root)), List.of(), TradingCalendars.builtIn()),
        root,
        from,
        to);
  }

  private static List<String> steps(
      Timetable timetable, IndexDefinition index, String from, String to) {
    return timetable.steps(index, LocalDate.parse(from), LocalDate.parse(to)).stream()
        .map(
            step ->
                String.join(
                    " ",
                    step.date().toString(),
                    step.kind().code(),
                    step.period(),
                    step.step().code()))
        .toList();
  }
}
