package org.indexops.calculation.privateassets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.indexops.calculation.privateassets.Providers.month;
import static org.indexops.calculation.privateassets.asset.AssetSector.AIRPORTS;
import static org.indexops.calculation.privateassets.asset.AssetSector.COMMUNICATION;
import static org.indexops.calculation.privateassets.asset.AssetSector.WATER;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.asset.AssetSector;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.Flows;
import org.indexops.calculation.privateassets.asset.PortfolioId;
import org.indexops.calculation.privateassets.asset.PrivateAsset;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.disclosure.Withheld;
import org.indexops.calculation.privateassets.publication.MarketFigure;
import org.indexops.calculation.privateassets.publication.Performance;
import org.indexops.calculation.privateassets.publication.PrivateIndex;
import org.indexops.calculation.privateassets.publication.Publication;
import org.indexops.calculation.privateassets.publication.Quartiles;
import org.indexops.calculation.privateassets.publication.ReturnSpan;
import org.indexops.calculation.security.CurrencyCode;
import org.junit.jupiter.api.Test;

class PrivateIndexTest {
  private final Providers market = new Providers();

  private static Performance performance(Publication publication, ReturnSpan horizon) {
    return publication.performance().stream()
        .filter(row -> row.segment().equals(PrivateSegment.GLOBAL) && row.horizon() == horizon)
        .findFirst()
        .orElse(null);
  }

  @Test
  void compoundsMonthsIntoQuartersYearsAndAnAnnualRate() {
    Publication publication =
        market.add(WATER, "ABCAB", 100, 103, 104, 107, 110, 111, 112, 110, 121).publish(8);

    assertThat(month(publication, "Global", "2022-05").returns().total())
        .isCloseTo(100.0 / 101, within(1e-9));
    assertThat(month(publication, "Global", "2023-02").returns().annual()).isNull();
    assertThat(month(publication, "Global", "2023-03").returns().annual())
        .isCloseTo(10, within(1e-9));
    assertThat(month(publication, "Global", "2024-03").returns().quarterly())
        .isCloseTo(10, within(1e-9));
    assertThat(month(publication, "Global", "2024-03").returns().level())
        .isCloseTo(121, within(1e-9));
    assertThat(performance(publication, ReturnSpan.SINCE_START).totalReturn())
        .isCloseTo(10, within(1e-9));
    assertThat(performance(publication, ReturnSpan.THREE_YEARS)).isNull();
  }

  @Test
  void aLevelStartsAgainAfterAWithheldMonth() {
    // At the end of September portfolio A holds 1,300 of 1,700, which is 76%.
    market.add(WATER, "BCBC", 100, 100, 100, 100, 100).add(WATER, "A", 1000, 1000, 1300, 850, 975);
    Publication publication = market.publish(4);

    assertThat(month(publication, "Water", "2022-08").isPublished()).as("exactly 75%").isTrue();
    assertThat(month(publication, "Water", "2022-09").withheld()).isEqualTo(Withheld.DOMINANCE);
    assertThat(month(publication, "Water", "2022-10").returns().level())
        .isCloseTo(100 * 1550.0 / 1700, within(1e-9));
    assertThat(month(publication, "Water", "2023-03").returns().annual()).isNull();
    assertThat(performance(publication, ReturnSpan.ONE_YEAR)).isNull();
    assertThat(performance(publication, ReturnSpan.SINCE_START).months()).isEqualTo(6);
  }

  @Test
  void eachSeriesHasItsOwnBasePeriod() {
    Publication publication =
        new PrivateIndex(Providers.index(YearMonth.of(2005, 12)))
            .calculate(market.add(COMMUNICATION, "ABCAB", 1, 1).known(1));

    Map<String, String> first =
        publication.months().stream()
            .collect(
                Collectors.toMap(
                    row -> row.segment().name(),
                    row -> row.month().toString(),
                    (earlier, later) -> earlier));
    assertThat(first)
        .isEqualTo(
            Map.of(
                "Global",
                "2008-04",
                "Power",
                "2008-04",
                "Transport",
                "2008-04",
                "Water",
                "2008-04",
                "Communication",
                "2017-01"));
  }

  @Test
  void weighsCurrenciesAtThePreviousMonthEndsRate() {
    CurrencyCode euro = new CurrencyCode("EUR");
    market.fx =
        new FxRates(
            Map.of(
                euro,
                DatedValues.of(
                    new TreeMap<>(
                        Map.of(LocalDate.of(2022, 3, 31), 0.5, LocalDate.of(2022, 4, 15), 2.0)))));
    market
        .add(WATER, "ABCA", 100, 100)
        .add(
            new PrivateAsset(
                new AssetId("E"),
                new PortfolioId("D"),
                null,
                WATER,
                Map.of(),
                euro,
                null,
                null,
                null,
                null),
            null,
            100,
            130);

    // EUR 10 on EUR 100 is USD 20 on USD 200.
    assertThat(month(market.publish(1), "Global", "2022-04").returns().total())
        .isCloseTo(100 * 20.0 / 600, within(1e-9));
  }

  @Test
  void ranksOnlyPortfoliosPresentInEveryMonthAndNeedsTen() {
    for (int i = 0; i < 9; i++) {
      market.add(AIRPORTS, Character.toString('A' + i), 100, 100, 100 + i);
    }
    market.assets.add(Providers.asset("NEW", "Z", AIRPORTS, null, null));
    market.rows.addAll(
        List.of(
            Providers.row("NEW", 1, 100, Flows.NONE), Providers.row("NEW", 2, 109, Flows.NONE)));
    Publication publication = market.publish(2);

    // Returns of 0% to 9%.
    Quartiles quartiles = performance(publication, ReturnSpan.QUARTER).quartiles();
    assertThat(new double[] {quartiles.lower(), quartiles.median(), quartiles.upper()})
        .containsExactly(new double[] {2.25, 4.5, 6.75}, within(1e-9));
    assertThat(performance(publication, ReturnSpan.SINCE_START).quartiles()).isNull();
  }

  @Test
  void measuresGearingRevaluationAndAllocationByEnterpriseValue() {
    market.add(WATER, "ABCAB", 100, 100).add(AIRPORTS, "ABCAB", 100);
    for (int i = 5; i < 10; i++) {
      market.rows.add(
          new AssetValuation(
              new AssetId("A" + i), Providers.end(1), 200, Flows.NONE, 600.0, 400.0, true, null));
    }
    Publication publication = market.publish(1);

    assertThat(publication.figure(PrivateSegment.GLOBAL, MarketFigure.Measure.ENTERPRISE_VALUE))
        .contains(4000.0);
    assertThat(publication.figure(PrivateSegment.WATER, MarketFigure.Measure.ALLOCATION))
        .contains(25.0);
    assertThat(publication.figure(PrivateSegment.GLOBAL, MarketFigure.Measure.GEARING))
        .contains(62.5);
    assertThat(publication.figure(PrivateSegment.GLOBAL, MarketFigure.Measure.REVALUATION))
        .contains(75.0);
  }

  @Test
  void aWrittenOffAssetDoesNotMakeUpTheNumbers() {
    assertThat(
            month(
                    market.add(WATER, "ABCA", 100, 110).add(WATER, "B", 0, 0).publish(1),
                    "Global",
                    "2022-04")
                .withheld())
        .isEqualTo(Withheld.TOO_FEW_ASSETS);
  }

  @Test
  void withholdsTheSmallestAmountThatWouldRevealAnotherButNoStandardReturn() {
    market.add(WATER, "A", 7, 8).add(COMMUNICATION, "ABCAB", 50, 51).add(AIRPORTS, "ABCAB", 90, 99);
    Publication publication = market.publish(1);

    assertThat(publication.market())
        .filteredOn(
            figure -> figure.measure() == MarketFigure.Measure.ALLOCATION && figure.value() != null)
        .map(figure -> figure.segment().name())
        .containsExactly("Global", "Transport", "Sector: Airports");
    assertThat(month(publication, "Communication", "2022-06").isPublished()).isTrue();
  }

  @Test
  void withholdsASubIndexReturnThatWouldRevealItsSibling() {
    Publication publication =
        market.add(AssetSector.TRANSPORT, "A", 7, 8).add(AIRPORTS, "ABCAB", 90, 99).publish(1);

    assertThat(month(publication, "Transport", "2022-06").isPublished()).isTrue();
    assertThat(month(publication, "Sector: Airports", "2022-06").withheld())
        .isEqualTo(Withheld.COMPLEMENTARY);
  }
}
