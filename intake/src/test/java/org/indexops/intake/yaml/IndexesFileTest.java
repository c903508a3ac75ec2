package org.indexops.intake.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.index.Thresholds;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexesFileTest {
  private static final String ROOT =
      "indexes:\n  - {id: MAIN, methodology: supplied, base_date: 2020-12-31}\n";

  @TempDir Path folder;
  private final Faults faults = new Faults();

  @Test
  void theSegmentsOfOneUniverseFollowOneEdition() throws IOException {
    List<IndexDefinition> indexes =
        read(
            """
        indexes:
          - {id: A, methodology: msci-gimi, base_date: 2020-12-31, edition: 2026}
          - {id: B, methodology: msci-gimi, base_date: 2020-12-31, segment: small}
          - {id: C, methodology: msci-gimi, base_date: 2020-12-31, universe: new, edition: 2026}
          - {id: D, methodology: msci-gimi, base_date: 2020-12-31, universe: old}
        """);
    assertThat(indexes)
        .extracting(index -> index.id() + " " + index.options().edition().code())
        .containsExactly("C 2026", "D 2010");
    assertThat(faults.faults()).singleElement().asString().contains("expected 2026, as for A");
  }

  @Test
  void readsEveryKeyAndKeepsIdsAsText() throws IOException {
    List<IndexDefinition> indexes =
        read(
            """
        indexes:
          - id: NO
            parent: 005930
            methodology: MSCI-Infrastructure
            sector_capped: true
            base_date: 2019-01-02
            parameters: {}
          - id: 005930
            name: Wörld
            methodology: msci-gimi
            segment: imi
            base_date: 2018-12-31
            base_value: 250.5
            currencies: [eur, LOCAL]
            parameters: {reopen_lag: 2, offering_threshold: 7.5%}
        """);

    IndexId root = new IndexId("005930");
    assertThat(faults.faults()).isEmpty();
    assertThat(indexes)
        .containsExactly(
            new IndexDefinition(
                new IndexId("NO"),
                "NO",
                MethodologyId.MSCI_INFRASTRUCTURE,
                root,
                null,
                true,
                LocalDate.of(2019, 1, 2),
                100,
                List.of(SeriesCurrency.USD),
                Thresholds.DEFAULTS),
            new IndexDefinition(
                root,
                "Wörld",
                MethodologyId.MSCI_GIMI,
                null,
                Segment.IMI,
                false,
                LocalDate.of(2018, 12, 31),
                250.5,
                List.of(SeriesCurrency.parse("EUR"), SeriesCurrency.LOCAL),
                new Thresholds(
                    Map.of(
                        Parameter.REOPEN_LAG,
                        new BigDecimal("2"),
                        Parameter.OFFERING_THRESHOLD,
                        new BigDecimal("0.075")))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      methodology: msci-standard, base_date: 2020-12-31               | 100
      methodology: sp-global-infrastructure, base_date: 2020-12-31    | 1000
      methodology: msci-private-infrastructure, base_date: 2024-03-31 | 100
      methodology: subset, parent: MAIN, base_date: 2020-12-31        | 100
      """)
  void acceptsTheOtherMethodologies(String keys, double baseValue) throws IOException {
    assertThat(read(ROOT + "  - {id: X, " + keys + "}"))
        .extracting(IndexDefinition::baseValue)
        .containsExactly(100.0, baseValue);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      supplied            | curencies: [USD]                      | did you mean currencies?
      supplied            | name: A, name: B                      | already on line 3
      supplied            | name: [A]                             | expected a single value
      supplied            | parent: MAIN                          | expected no parent
      supplied            | base_value: 0                         | positive number
      supplied            | base_value: NaN                       | positive number
      supplied            | currencies: [USD, usd]                | each currency once
      supplied            | currencies: [GBp]                     | pence
      supplied            | currencies: [EURO]                    | ISO 4217
      supplied            | currencies: []                        | expected a list
      supplied            | segment: large                        | only with methodology msci-gimi
      supplied            | sector_capped: true                   | only with methodology msci-infrastructure
      supplied            | parameters: {reopen_lags: 1}          | did you mean reopen_lag?
      supplied            | parameters: {reopen_lag: 1.5}         | whole number from 0 to 30
      supplied            | parameters: {sp_notice_days: 8}       | at most sp_most_notice_days (7)
      supplied            | parameters: 3                         | expected keys and values
      msci                | name: A                               | expected one of supplied
      msci-infrastructure | name: A                               | expected a parent
      msci-infrastructure | parent: Main                          | did you mean MAIN?
      msci-infrastructure | parent: X                             | does not derive from X
      msci-infrastructure | parent: MAIN, sector_capped: maybe    | true or false
      subset              | parent: MAIN, parameters: {reopen_lag: 1} | only on a family's root
      """)
  void refusesAnIndexWithAWrongKey(String methodology, String keys, String expected)
      throws IOException {
    assertOneFaultOnLine3(
        "{id: X, base_date: 2020-12-31, methodology: %s, %s}".formatted(methodology, keys),
        expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {methodology: supplied, base_date: 2020-12-31}                    | a value for id
      {id: MAIN, methodology: supplied, base_date: 2020-12-31}          | no other index has
      {id: X, methodology: supplied}                                    | a value for base_date
      {id: X, methodology: supplied, base_date: 31/12/2020}             | expected a date
      {id: X, methodology: supplied, base_date: 2023-12-31}             | such as 2023-12-29
      {id: X, methodology: subset, parent: MAIN, base_date: 2020-12-30} | the parent's, 2020-12-31
      X                                                                 | expected keys and values
      """)
  void refusesAWrongEntry(String entry, String expected) throws IOException {
    assertOneFaultOnLine3(entry, expected);
  }

  @Test
  void blamesACycleOnItsMembersAndLeavesOutTheirChildren() throws IOException {
    String entry = "  - {id: %s, parent: %s, methodology: subset, base_date: 2020-12-31}\n";

    assertThat(
            read(
                ROOT
                    + entry.formatted("A", "B")
                    + entry.formatted("B", "A")
                    + entry.formatted("C", "A")))
        .hasSize(1);
    assertThat(faults.faults()).extracting(Fault::line).containsExactly(3, 4);
  }

  @ParameterizedTest
  @CsvSource({
    "'', at least one index",
    "'indexes: []', at least one index",
    "'indexes: [', valid YAML",
    "'- id: A', keys and values"
  })
  void refusesAFileWithoutIndexes(String text, String expected) throws IOException {
    assertThat(read(text)).isEmpty();
    assertThat(faults.faults()).singleElement().asString().contains("indexes.yaml", expected);
  }

  @Test
  void refusesAMissingOrWronglyEncodedFile() throws IOException {
    Path file = folder.resolve(IndexesFile.NAME);
    IndexesFile.read(file, faults);
    IndexesFile.read(
        Files.writeString(file, ROOT + "# Wörld", StandardCharsets.ISO_8859_1), faults);

    assertThat(faults.faults())
        .extracting(Fault::expected)
        .containsExactly("expected this file in " + folder, "expected UTF-8 text");
  }

  private void assertOneFaultOnLine3(String entry, String expected) throws IOException {
    assertThat(read(ROOT + "  - " + entry))
        .extracting(IndexDefinition::name)
        .containsExactly("MAIN");
    assertThat(faults.faults())
        .singleElement()
        .asString()
        .contains("indexes.yaml, line 3", expected);
  }

  private List<IndexDefinition> read(String text) throws IOException {
    return IndexesFile.read(Files.writeString(folder.resolve(IndexesFile.NAME), text), faults);
  }
}
