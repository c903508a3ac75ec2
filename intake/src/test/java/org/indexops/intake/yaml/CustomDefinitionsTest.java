package org.indexops.intake.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.List;
import java.util.stream.Collectors;
import org.indexops.calculation.definition.DefinitionText;
import org.indexops.calculation.definition.Difference;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.PublishedAs;
import org.indexops.calculation.rulebook.Condition;
import org.indexops.calculation.rulebook.Field;
import org.indexops.calculation.rulebook.Rulebook;
import org.indexops.calculation.rulebook.Screen;
import org.indexops.calculation.rulebook.Select;
import org.indexops.calculation.rulebook.StandardField;
import org.indexops.calculation.rulebook.Weighting;
import org.indexops.calendars.cycle.IfClosed;
import org.indexops.calendars.cycle.IndexSchedule;
import org.indexops.calendars.cycle.ScheduleDay;
import org.indexops.calendars.market.Country;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CustomDefinitionsTest {
  private static final String ROOT =
      "indexes:\n- {id: P, methodology: supplied, base_date: 2020-12-31}\n";
  private static final String RULES =
      "- id: X\n  base_date: 2020-12-31\n  methodology: rules\n  parent: P\n";
  private static final String OVERLAY = RULES.replace("rules", "overlay");

  @TempDir Path folder;
  private final Faults faults = new Faults();

  @Test
  void readsEveryKeyOfARulesIndex() throws IOException {
    IndexOptions read =
        read(RULES
                + """
          isin: de0008469008
          ticker: TOP30 Index
          decimals: 2
          schedule: {months: [6, 3], calendar: [us, GB], implement: Third Friday, cut_off: 10 days before, if_closed: next}
          screens:
            - {field: gics, not_in: [10, 30203010]}
            - {field: country, in: [no, US]}
            - {field: float_cap, at_least: 1000, members: 800}
            - {field: ESG Score, at_least: 5%, at_most: 9, missing: keep}
          select: {rank_by: volatility, order: ascending, count: 30, enter_within: 24, stay_within: 36, at_most: {sector: 8}}
          weight: {by: equal, tilt: momentum, cap: 10%, group_caps: {country: 0.5}, concentration: {above: 5%, together: 40%}, priced_on: cut_off}
        """)
            .get(1)
            .options();

    Field esg = new Field.Attribute("esg_score");
    assertThat(faults.faults()).isEmpty();
    assertThat(faults.warnings()).isEmpty();
    assertThat(read.publication()).isEqualTo(new PublishedAs("DE0008469008", "TOP30 Index", 2));
    assertThat(read.schedule())
        .isEqualTo(
            new IndexSchedule(
                List.of(Month.MARCH, Month.JUNE),
                List.of(new Country("GB"), Country.US),
                new ScheduleDay.InMonth(ScheduleDay.Ordinal.THIRD, DayOfWeek.FRIDAY, false),
                new ScheduleDay.Before(10),
                null,
                IfClosed.NEXT));
    assertThat(read.rulebook())
        .isEqualTo(
            new Rulebook(
                List.of(
                    new Screen(StandardField.GICS, new Condition.NotIn(List.of("10", "30203010"))),
                    new Screen(StandardField.COUNTRY, new Condition.In(List.of("NO", "US"))),
                    new Screen(
                        StandardField.FLOAT_CAP,
                        new Condition.AtLeast(1000),
                        new Condition.AtLeast(800),
                        false),
                    new Screen(esg, new Condition.AtLeast(0.05), new Condition.AtLeast(0.05), true),
                    new Screen(esg, new Condition.AtMost(9), new Condition.AtMost(9), true)),
                new Select(
                    StandardField.VOLATILITY,
                    Select.Order.ASCENDING,
                    30,
                    24,
                    36,
                    List.of(new Select.GroupLimit(StandardField.SECTOR, 8))),
                new Weighting(
                    new Weighting.Equal(),
                    StandardField.MOMENTUM,
                    0.1,
                    List.of(new Weighting.GroupCap(StandardField.COUNTRY, 0.5)),
                    new Weighting.Concentration(0.05, 0.4),
                    Weighting.PricedOn.CUT_OFF)));
  }

  /** Each is on line 7. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      screen: []                                                  | did you mean screens?
      screens:                                                    | expected a value after this key
      screens: [{field: price, atleast: 1, at_most: 2}]           | did you mean at_least?
      screens: [{field: price}]                                   | exactly one of in, not_in
      screens: [{field: gics, in: [10], not_in: [20]}]            | exactly one of in, not_in
      screens: [{field: price, at_least: }]                       | expected a value after this key
      screens: [{field: price, at_least: 9, at_most: 2}]          | at_least is above its at_most
      screens: [{field: country, at_least: 1}]                    | country is not a number
      screens: [{field: price, in: [1]}]                          | price is a number
      screens: [{field: gics, in: [551]}]                         | 2, 4, 6 or 8 digits
      screens: [{field: sector, in: [5510]}]                      | of 2 digits
      screens: [{field: country, in: [UK]}]                       | such as US or GB
      screens: [{field: region, in: [europa]}]                    | did you mean europe?
      screens: [{field: free_float, at_least: 15}]                | from 0% to 100%
      screens: [{field: dividend_yield, at_least: 3}]             | such as 3%
      screens: [{field: price, at_least: 1, missing: kep}]        | did you mean keep?
      select: {rank_by: price}                                    | expected a value for count
      select: {rank_by: country, count: 3}                        | a field that is a number
      select: {rank_by: price, count: 0}                          | whole number from 1
      select: {rank_by: price, count: 30, enter_within: 31}       | at most the count, 30
      select: {rank_by: price, count: 30, stay_within: 29}        | at least the count, 30
      select: {rank_by: price, count: 3, order: asending}         | did you mean ascending?
      select: {rank_by: price, count: 3, at_most: {price: 1}}     | a field that forms groups
      weight: {cap: 10}                                           | from 0% to 100%
      weight: {cap: 0%}                                           | more than 0%
      weight: {cap: }                                             | expected a value after this key
      weight: {group_caps: {sector: }}                            | expected a value after this key
      weight: {by_rank: [50%, 50%]}                               | expected a select
      weight: {concentration: {above: 40%, together: 5%}}         | at least as much as above
      weight: {cap: 4%, concentration: {above: 5%, together: 40%}} | no more than the cap
      schedule: {implement: thrid friday, cut_off: 1 day before}  | did you mean third friday?
      schedule: {implement: 5 days before, cut_off: first day}    | a day of the month
      schedule: {implement: last day}                             | expected a value for cut_off
      schedule: {implement: last day, cut_off: first day, months: [13]}   | from 1 to 12
      schedule: {implement: last day, cut_off: first day, months: [3, 3]} | each month once
      decrement: 5%                                               | only with methodology overlay
      parameters: {reopen_lag: 1}                                 | only on a family's root
      isin: DE000846900                                           | expected an ISIN
      decimals: 13                                                | from 0 to 12
      """)
  void refusesWithTheLineAndWhatWasExpected(String key, String expected) throws IOException {
    assertThat(read(RULES + "  " + key + "\n")).hasSize(1);
    assertThat(faults.faults())
        .singleElement()
        .asString()
        .startsWith("indexes.yaml, line 7")
        .contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      by_rank: [50%, 30%, 19.98%]           | these add up to 99.98%
      by_rank: [50%, 50%]                   | each of the 3 selected, not 2
      by_rank: [50%, 25%, 25%], by: equal   | by or by_rank
      """)
  void weightsByRankMustFitTheSelection(String weight, String expected) throws IOException {
    read(RULES + "  select: {rank_by: price, count: 3}\n  weight: {" + weight + "}\n");
    assertThat(faults.faults()).singleElement().asString().contains("line 8", expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      currency: USD, variant: net                                 | exactly one of decrement
      currency: USD, variant: net, decrement: 5%, hedged: 100%    | exactly one of decrement
      currency: USD, variant: net, decrement: 5                   | such as 5%
      currency: USD, variant: net, decrement: 1                   | such as 1%
      currency: USD, variant: nett, decrement: 5%                 | did you mean net?
      variant: net, decrement: 5%                                 | expected a value for currency
      currency: USD, currencies: [USD], variant: net, hedged: 1   | expected currency instead
      """)
  void anOverlayHasOneSeriesAndOneFormula(String keys, String expected) throws IOException {
    read("- {id: X, methodology: overlay, parent: P, base_date: 2020-12-31, " + keys + "}\n");
    assertThat(faults.faults()).singleElement().asString().contains("line 3", expected);
  }

  @Test
  void aRootNeedsAScheduleAndParentsFormNoCycle() throws IOException {
    read(
        """
        - {id: A, methodology: rules, base_date: 2020-12-31}
        - {id: B, methodology: rules, base_date: 2020-12-31, parent: C}
        - {id: C, methodology: rules, base_date: 2020-12-31, parent: B}
        - {id: D, methodology: rule, base_date: 2020-12-31}
        """);
    assertThat(faults.faults())
        .map(Fault::toString)
        .satisfiesExactly(
            fault -> assertThat(fault).contains("line 3", "expected a schedule"),
            fault -> assertThat(fault).contains("line 6", "did you mean rules?"),
            fault -> assertThat(fault).contains("line 4", "a cycle: B, C, B"),
            fault -> assertThat(fault).contains("line 5", "a cycle: C, B, C"));
  }

  @Test
  void anIdentifierNamesOneIndexAndAWrongCheckDigitIsADoubt() throws IOException {
    read(
        """
        - {id: A, methodology: supplied, base_date: 2020-12-31, isin: US0378331005, ticker: T}
        - {id: B, methodology: supplied, base_date: 2020-12-31, isin: US0378331005}
        - {id: C, methodology: supplied, base_date: 2020-12-31, isin: US0378331006, ticker: T}
        """);
    assertThat(faults.faults())
        .extracting(Fault::line, Fault::column)
        .containsExactly(tuple(4, "isin"), tuple(5, "ticker"));
    assertThat(faults.warnings()).singleElement().asString().contains("line 5", "check digit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        RULES
            + "  schedule: {months: [1], calendar: NO, implement: first day, cut_off: last monday of previous month, announce: 0 days before, if_closed: next}",
        RULES
            + "  screens: [{field: rating, not_in: ['A, B', \"it's\", 'null', '#1', -1], members: [C]}, {field: x, at_most: -0.5%, missing: keep}]",
        RULES
            + "  select: {rank_by: x, order: ascending, count: 3, enter_within: 1, stay_within: 4, at_most: {sector: 1, country: 2}}\n  weight: {by_rank: [33.33%, 33.33%, 33.33%]}",
        RULES
            + "  weight: {by: y, tilt: x, cap: 0.071, group_caps: {x: 7%}, concentration: {above: 4.5%, together: 45%}, priced_on: cut_off}",
        RULES + "  ticker: '.SPX: x'\n  decimals: 0\n  isin: US0378331005"
      })
  void whatIsWrittenBackReadsAsTheSameDefinition(String entry) throws IOException {
    IndexDefinition index = read(entry + "\n").get(1);
    assertThat(read(RULES + text(index)).get(1)).isEqualTo(index);
  }

  @Test
  void aChangeIsListedByItsKeyAndAnotherFormulaIsAnotherIndex() throws IOException {
    String series = OVERLAY + "  currency: USD\n  variant: net\n";
    IndexDefinition five = read(series + "  decrement: 5%\n").get(1);

    assertThat(
            Difference.between(
                read(RULES + "  weight: {cap: 10%}\n").get(1),
                read(RULES + "  weight: {cap: 0.09}\n  decimals: 2\n").get(1)))
        .map(Difference::describe)
        .containsExactly(
            "X: weight changes from {by: float_cap, cap: 10%} to {by: float_cap, cap: 9%}",
            "X: decimals changes from none to 2");
    assertThat(read(OVERLAY + "  currency: USD\n" + text(five)).get(1)).isEqualTo(five);
    assertThat(Difference.between(five, read(series + "  decrement: 4%\n").get(1)))
        .singleElement()
        .returns(null, Difference::refusal);
    assertThat(
            Difference.between(
                five, read(series.replace("net", "gross") + "  decrement_points: 50\n").get(1)))
        .hasSize(3)
        .allMatch(change -> change.refusal() != null);
  }

  private static String text(IndexDefinition index) {
    return DefinitionText.keys(index.options()).entrySet().stream()
        .map(key -> "  %s: %s\n".formatted(key.getKey(), key.getValue()))
        .collect(Collectors.joining());
  }

  private List<IndexDefinition> read(String entries) throws IOException {
    return IndexesFile.read(
        Files.writeString(folder.resolve(IndexesFile.NAME), ROOT + entries), faults);
  }
}
