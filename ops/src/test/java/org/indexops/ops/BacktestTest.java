package org.indexops.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.indexops.ops.live.Market;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The report, and what {@link CasesTest} does not compare with run. A and B start at 10 dollars
 * with equal shares. A rises to 15 on 3 May, the review is on 31 May, and B falls to 8 on 15 June.
 */
class BacktestTest {
  private static final String WORLD =
      "indexes:\n  - {id: WORLD, methodology: supplied, base_date: 2021-03-31}\n";
  private static final String CHILD =
      "  - {id: CHILD, name: <i>Even</i>, methodology: rules, parent: WORLD, base_date: 2021-03-31, weight: {by: %s}}\n";

  @TempDir Path scratch;

  private final Map<String, String> files =
      new HashMap<>(
          Map.of(
              "indexes.yaml", WORLD + CHILD.formatted("equal"),
              "securities.csv",
                  """
        date,security_id,name,country,currency,gics,shares
        2021-03-31,A,<b>Alpha</b>,US,USD,55101010,100
        2021-03-31,B,Beta,CA,USD,,100
        """,
              "memberships.csv",
                  "index_id,security_id,added\nWORLD,A,2021-03-31\nWORLD,B,2021-03-31\n",
              "prices_a.csv", Market.prices("2021-03-31", "2021-04-30", List.of("A"), 10),
              "prices_a_later.csv", Market.prices("2021-05-03", "2021-06-30", List.of("A"), 15),
              "prices_b.csv", Market.prices("2021-06-15", "2021-06-30", List.of("B"), 8),
              "prices_b_earlier.csv", Market.prices("2021-03-31", "2021-06-14", List.of("B"), 10)));

  /**
   * Both gain 25%. The review takes CHILD from 60/40 to 50/50, so it then loses 10% and WORLD 8%.
   * One difference of 2% in 65 days is a tracking error of 2% times the root of 261/65.
   */
  @Test
  void reportsFiguresThatWereWorkedOutByHand() throws IOException {
    assertThat(backtest().exit()).isZero();

    assertThat(text().replaceFirst(".*Simulation CHILD", ""))
        .contains(
            "Whole return 12.50% 15.00%",
            "Largest drawdown −10.00% −8.00%",
            "Its trough 15 Jun 2021",
            "Tracking error against the parent 4.01%",
            "31 May 2021 10.00%",
            "2021 part 12.50% 15.00%",
            "Beta B 44.44%",
            "Utilities 55.56% Unclassified 44.44%",
            "United States 55.56% Canada 44.44%");
    assertThat(report())
        .contains("This is a simulation", "<svg", "&lt;b&gt;Alpha", "&lt;i&gt;Even")
        .doesNotContain("<b>", "<i>", "<script", "http", "src=", "url(", "NaN");
  }

  /** By float, A ends at 1500/2300, which is 9.66 points above 50/90. */
  @Test
  void setsOtherDefinitionsBesideThemOnTheSameTables() throws IOException {
    Invocation run = backtest("--against", definitions(WORLD + CHILD.formatted("float_cap")));

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(text())
        .contains(
            "Whole return 12.50% 15.00% 15.00%",
            "Tracking error against A 4.01%",
            "Turnover to switch on the last day 9.66%",
            "31 May 2021 10.00% 0.00%",
            "B: weight changes from",
            "WORLD Same in both");
    assertThat(out().resolve("against/levels.csv"))
        .content()
        .contains("2021-06-30,CHILD,USD,price,115,");
  }

  @Test
  void leavesOutTheMembershipsOfAnIndexThatTheOtherDefinitionsSelect() throws IOException {
    Invocation run =
        backtest(
            "--against",
            definitions(
                "indexes:\n  - {id: WORLD, methodology: rules, base_date: 2021-03-31, schedule: {months: [5], implement: last day, cut_off: 10 days before}, weight: {by: equal}}\n"));

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(text()).contains("Whole return 15.00% 12.50%", "CHILD A only");
  }

  /**
   * Canada is shut, so on 31 May only A's new shares count: from 1500/2500 to 3000/4000. B's follow
   * later, and take A back to 3000/5000. That is 15 points twice, in one review.
   */
  @Test
  void countsAPostponedPartWithItsReview() throws IOException {
    files.put("indexes.yaml", WORLD);
    files.merge(
        "securities.csv",
        "2021-04-15,A,Alpha,US,USD,55101010,200\n2021-04-15,B,Beta,CA,USD,,200\n",
        String::concat);
    files.put("closures.csv", "date,country,kind\n2021-05-31,CA,full_day\n");

    assertThat(backtest().exit()).isZero();
    assertThat(text())
        .containsPattern("31 May 2021 15.00% \\d Jun 2021 15.00%")
        .contains("Mean turnover at a review 30.00%");
  }

  @Test
  void writesNothingIfTheOtherDefinitionsAreBad() {
    Invocation run = backtest("--against", definitions(WORLD.replace("base_date", "base_day")));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).containsSubsequence("Reading --against", "base_day");
    assertThat(out()).doesNotExist();
  }

  @Test
  void takesAPriceThatIsRepeatedAndRefusesOneThatDiffers() {
    files.put("prices_c.csv", "date,security_id,close\n2021-04-01,A,10\n2021-04-01,B,11\n");

    Invocation run = backtest();

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err())
        .contains("prices_c.csv, line 3", "differs from prices_b_earlier.csv, line 3")
        .doesNotContain("for A on");
  }

  @Test
  void saysInTheReportThatAnIndexStoppedEarly() throws IOException {
    files.put("prices_b.csv", Market.prices("2021-06-15", "2021-06-30", List.of("B"), 800));

    assertThat(backtest().exit()).isEqualTo(3);
    assertThat(text()).contains("WORLD stopped early", "to 14 Jun 2021");
    assertThat(backtest("--accept-price-moves").exit()).isZero();
  }

  private Invocation backtest(Object... more) {
    return Invocation.of(
        Stream.concat(
                Stream.of(
                    "backtest",
                    Market.write(scratch, files),
                    "--until",
                    "2021-06-30",
                    "--out",
                    out()),
                Stream.of(more))
            .toArray());
  }

  private Path definitions(String yaml) {
    return Market.write(scratch, Map.of("indexes.yaml", yaml));
  }

  private Path out() {
    return scratch.resolve("out");
  }

  private String report() throws IOException {
    return Files.readString(out().resolve("report.html"));
  }

  private String text() throws IOException {
    return report().replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");
  }
}
