package org.indexops.intake.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.AttributeValue;
import org.indexops.calculation.market.Attributes;
import org.indexops.calculation.market.SuppliedWeights;
import org.indexops.calculation.security.SecurityId;
import org.indexops.intake.Faults;
import org.indexops.intake.Published;
import org.indexops.intake.yaml.IndexesFile;
import org.junit.jupiter.api.Test;

/** What a desk's own indexes bring to a load: definitions, attributes, weights, and no GICS. */
class CustomIndexLoadTest extends LoadFixture {
  private static final LocalDate MON_2021_03_01 = LocalDate.of(2021, 3, 1);
  private static final LocalDate TUE_2021_03_02 = LocalDate.of(2021, 3, 2);
  private static final SecurityId BOND = new SecurityId("007");
  private static final SecurityId NA = new SecurityId("NA");
  private static final IndexId W = new IndexId("W");
  private static final String ROOT =
      "indexes:\n- {id: M, methodology: supplied, base_date: 2021-03-01}\n";
  private static final String RULES =
      ROOT + "- id: R\n  methodology: rules\n  parent: M\n  base_date: 2021-03-01\n";
  private static final String WEIGHTED =
      ROOT + "- {id: W, methodology: supplied, base_date: 2021-03-01}\n";
  private static final String WEIGHTS = "index_id,date,security_id,weight\n";
  private static final String BASE = WEIGHTS + "W,2021-03-01,007,100%\n";
  private static final String NO_GICS = SECURITIES.replace("gics,", "").replace("55101010,", "");

  @Test
  void aListedValueThatNoSecurityHasIsDoubted() {
    write(
        "attributes.csv",
        "date,security_id,controversy\n2021-03-01,007,Severe\n2021-03-01,NA,none\n");
    write(
        "indexes.yaml",
        RULES
            + "  screens: [{field: controversy, not_in: [sever, NONE]}, {field: security_id, not_in: [na]}]\n");

    assertThat(load().warnings())
        .filteredOn(warning -> warning.contains("no security has"))
        .satisfiesExactly(
            first -> assertThat(first).contains("line 7", "the value sever, which", "is Severe"),
            second -> assertThat(second).contains("the value na, which", "is NA"));
  }

  @Test
  void aDefinitionIsReadBackAsItWasLoaded() {
    write("attributes.csv", "date,security_id,score\n2021-03-01,007,1\n");
    write(
        "indexes.yaml",
        RULES
            + """
          isin: US0378331005
          ticker: R
          decimals: 0
          schedule: {months: [3, 9], calendar: [US, GB], implement: last friday, cut_off: first day, announce: 2 days before, if_closed: next}
          screens: [{field: score, in: ['a"b', '{c}', 'NULL']}, {field: price, at_least: 0.1, members: 0.07, missing: keep}]
          select: {rank_by: score, order: ascending, count: 2, enter_within: 1, stay_within: 3, at_most: {country: 1}}
          weight: {by_rank: [70%, 30%], tilt: score, cap: 90%, group_caps: {sector: 99%}, concentration: {above: 5%, together: 40%}, priced_on: cut_off}
        - {id: S, methodology: rules, parent: M, base_date: 2021-03-01, weight: {by: equal}}
        - {id: T, methodology: rules, parent: M, base_date: 2021-03-01}
        - {id: U, methodology: overlay, parent: M, base_date: 2021-03-01, currency: USD, variant: net, decrement: 3.65%}
        - {id: V, methodology: overlay, parent: M, base_date: 2021-03-01, currency: USD, variant: gross, decrement_points: 50}
        - {id: W, methodology: overlay, parent: M, base_date: 2021-03-01, currency: USD, variant: price, hedged: 50%}
        """);

    assertThat(stored(load().batch()).indexes())
        .hasSize(7)
        .isEqualTo(IndexesFile.read(folder.resolve("indexes.yaml"), new Faults()));
  }

  @Test
  void anUnknownFieldAndAScheduleOutOfOrderAreRefusedAtTheirLines() {
    write("attributes.csv", "date,security_id,ESG Score,empty\n2021-03-01,007,7,\n");
    // March 2021 starts on a Monday, but in 2022 the second Monday is after the second Friday.
    write(
        "indexes.yaml",
        RULES
            + """
          schedule: {months: [3], implement: second friday, cut_off: second monday}
          screens:
            - {field: esg_scor, at_least: 5}
            - {field: empty, at_least: 5}
          weight: {by: flaot_cap}
        """);

    assertThat(refusal())
        .satisfiesExactly(
            fault -> assertThat(fault).contains("line 7", "out of order in 2022-03"),
            fault -> assertThat(fault).contains("line 9", "did you mean esg_score?"),
            fault -> assertThat(fault).contains("line 10", "unknown field"),
            fault -> assertThat(fault).contains("line 11", "did you mean float_cap?"));
  }

  @Test
  void attributesTakeAnyColumnsAndTheLatestValueApplies() {
    write(
        "attributes.csv",
        "Date;Security ID;ESG Score;Yield (%);Note\n01.03.2021;007;−7,5;3,5;a, b\n15.03.2021;007;#N/A;;c\n");
    write(
        "vendor.csv",
        "Day,Code,Grade,Junk\n2021-03-01,007,B,x\n2021-03-01,NA,AA,x\n2021-03-02,NA,nr,x\n");
    write(
        "feeds.yaml",
        "feeds:\n- {table: attributes, files: vendor.csv, columns: {date: Day, security_id: Code, rating: Grade}, missing: [nr], ignore: [Junk]}\n");
    long first = load().batch();
    write("attributes_fix.csv", "date,security_id,esg_score,rating\n2021-03-01,007,8,N/A\n");
    Attributes fixed = stored(load().batch()).attributes();

    LocalDate later = LocalDate.of(2021, 3, 31);
    assertThat(fixed.columns()).containsExactly("esg_score", "note", "rating", "yield");
    assertThat(stored(first).attributes().latest("esg_score", BOND, later).orElseThrow().number())
        .hasValue(-7.5);
    assertThat(fixed.latest("esg_score", BOND, later).orElseThrow().number()).hasValue(8);
    assertThat(fixed.latest("yield", BOND, later).orElseThrow().number()).hasValue(0.035);
    assertThat(fixed.latest("note", BOND, later).map(AttributeValue::text)).hasValue("c");
    assertThat(fixed.upTo(TUE_2021_03_02).latest("note", BOND, later).map(AttributeValue::text))
        .hasValue("a, b");
    assertThat(fixed.latest("rating", NA, later).map(AttributeValue::text)).hasValue("AA");
    assertThat(fixed.latest("rating", BOND, later)).as("taken back").isEmpty();
  }

  @Test
  void aColumnThatIsRankedMustHoldNumbersAndAStandardNameIsADoubt() {
    write("indexes.yaml", RULES + "  select: {rank_by: score, count: 1, at_most: {sector: 1}}\n");
    write(
        "attributes.csv",
        "date,security_id,score,sector\n2021-03-01,007,1,x\n2021-03-01,NA,high,y\n");
    assertThat(refusal())
        .singleElement()
        .asString()
        .startsWith("attributes.csv, line 3, column score, value \"high\": expected a number");

    write("attributes.csv", "date,security_id,score,sector\n2021-03-01,007,1,x\n");
    assertThat(load().warnings())
        .anyMatch(warning -> warning.contains("sector has the name of a standard field"));
  }

  @Test
  void weightsMustAddUpAndBelongToOneKindOfSuppliedIndex() {
    write("indexes.yaml", WEIGHTED);
    write(
        "weights.csv",
        WEIGHTS
            + "W,2021-03-02,007,60%\nW,2021-03-02,XX,39.98%\nM,2021-03-01,007,99.99%\nQ,2021-03-01,007,1\n");

    assertThat(refusal())
        .satisfiesExactly(
            fault -> assertThat(fault).contains("line 4", "not in both"),
            fault -> assertThat(fault).contains("line 5", "an index that indexes.yaml defines"),
            fault -> assertThat(fault).contains("line 2", "expected weights dated 2021-03-01"),
            fault -> assertThat(fault).contains("line 2", "these add up to 99.98%"),
            fault -> assertThat(fault).contains("line 3", "an id that securities has"));
  }

  @Test
  void aWholeDateReplacesTheEarlierOneAndAnOldFileDoesNotUndoThat() {
    write("indexes.yaml", WEIGHTED);
    write("weights.csv", BASE + "W,2021-03-02,007,100%\n");
    load();
    write("weights_fix.csv", WEIGHTS + "W,2021-03-02,NA,100%\n");
    assertThat(stored(load().batch()).weights().on(W, TUE_2021_03_02)).isEqualTo(Map.of(NA, 1.0));

    write("weights.csv", BASE + "W,2021-03-02,007,100%\nW,2021-03-03,007,100%\n");
    SuppliedWeights weights = stored(load().batch()).weights();
    assertThat(weights.on(W, TUE_2021_03_02)).isEqualTo(Map.of(NA, 1.0));
    assertThat(weights.dates(W)).hasSize(3);

    published = sql -> Map.of(W, new Published.Progress(MON_2021_03_01, null));
    write("weights_late.csv", WEIGHTS + "W,2021-03-01,NA,100%\n");
    assertThat(refusal()).singleElement().asString().contains("W is published up to 2021-03-01");
  }

  @Test
  void onlyAnIndexThatReadsGicsNeedsIt() {
    write("securities.csv", NO_GICS);
    write(
        "indexes.yaml",
        RULES
            + """
          screens: [{field: sector, in: [55]}]
        - {id: S, methodology: subset, parent: M, base_date: 2021-03-01, split_by: sector}
        - {id: T, methodology: msci-standard, base_date: 2021-03-01}
        - {id: U, methodology: subset, parent: M, base_date: 2021-03-01, split_by: country}
        - {id: V, methodology: msci-gimi, base_date: 2021-03-01}
        """);
    assertThat(refusal())
        .map(fault -> fault.replaceFirst(".*(line \\d+).*: (\\w) reads GICS codes.*", "$1 $2"))
        .containsExactly("line 7 R", "line 8 S", "line 9 T");

    write("indexes.yaml", INDEXES);
    write("securities.csv", SECURITIES.replace("usd,55101010", "usd,"));
    assertThat(refusal())
        .singleElement()
        .asString()
        .contains("line 2", "a GICS code for 007, since I selects by it");

    write("securities.csv", SECURITIES.replace("USD,55101010", "USD,"));
    assertThat(stored(load().batch()).securities().statedGics(NA, TUE_2021_03_02)).isEmpty();
  }
}
