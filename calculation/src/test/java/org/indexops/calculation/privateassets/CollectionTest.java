package org.indexops.calculation.privateassets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.indexops.calculation.privateassets.Providers.asset;
import static org.indexops.calculation.privateassets.Providers.row;
import static org.indexops.calculation.privateassets.asset.AssetSector.WATER;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.Thresholds;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.Deal;
import org.indexops.calculation.privateassets.asset.Flows;
import org.indexops.calculation.privateassets.asset.PortfolioId;
import org.indexops.calculation.privateassets.asset.PrivateAsset;
import org.indexops.calculation.privateassets.collection.AssetValidation;
import org.indexops.calculation.privateassets.collection.CollectionProgress;
import org.indexops.calculation.security.CurrencyCode;
import org.junit.jupiter.api.Test;

class CollectionTest {
  private final Providers market = new Providers();

  private List<Warning> findings(int quarter) {
    return AssetValidation.of(Thresholds.DEFAULTS).findings(market.known(quarter));
  }

  private void assertOnly(int quarter, Warning.Kind kind, String start) {
    assertThat(findings(quarter))
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.kind()).isEqualTo(kind);
              assertThat(warning.text()).startsWith(start);
            });
  }

  @Test
  void aZeroDenominatorNamesTheAsset() {
    market.add(asset("DAM", "A", WATER, null, null), null, 0, 30);
    assertOnly(
        1,
        Warning.Kind.NO_DENOMINATOR,
        "Asset DAM has a zero or negative denominator (opening value plus capital invested) in 2022-04");
  }

  @Test
  void soDoesANegativeOne() {
    // April ends at 80 - 200 + 130 / 2.
    market
        .add(asset("DAM", "A", WATER, null, new Deal(LocalDate.of(2022, 5, 9), 10)), null, 80)
        .rows
        .add(row("DAM", 1, 0, new Flows(0, 200, 0, null)));
    assertThat(findings(1))
        .filteredOn(warning -> warning.kind() == Warning.Kind.NO_DENOMINATOR)
        .map(Warning::subject)
        .containsExactly("DAM 2022-05");
  }

  @Test
  void aMissingQuarterNamesTheAssetBeforeAndAfterItIsBridged() {
    market
        .add(asset("DAM", "A", WATER, null, null), null, 100)
        .rows
        .add(row("DAM", 2, 104, Flows.NONE));
    assertOnly(1, Warning.Kind.MISSING_QUARTER, "Asset DAM is missing its valuation for 2022-Q2");
    assertOnly(2, Warning.Kind.MISSING_QUARTER, "Asset DAM is missing a valuation for 2022-Q2");
  }

  @Test
  void anImplausibleReturnIsNotQuoted() {
    market.add(asset("DAM", "A", WATER, null, null), null, 100, 125, 177);
    assertOnly(
        2,
        Warning.Kind.IMPLAUSIBLE_RETURN,
        "Asset DAM has an implausible return in the period to 2022-09, beyond private_return_warning.");
  }

  @Test
  void aJumpByTheInverseOfTheShareSuggestsAWholeAssetValue() {
    market.add(
        new PrivateAsset(
            new AssetId("DAM"),
            new PortfolioId("A"),
            null,
            WATER,
            Map.of(),
            CurrencyCode.USD,
            0.4,
            null,
            null,
            null),
        null,
        40,
        102);
    assertOnly(1, Warning.Kind.OWNERSHIP_SHARE, "Asset DAM moves");
  }

  @Test
  void soDoesAnEnterpriseValueFarFromEquityPlusDebt() {
    market
        .add(asset("DAM", "A", WATER, null, null), null, 40)
        .rows
        .add(
            new AssetValuation(
                new AssetId("DAM"), Providers.end(1), 40, Flows.NONE, 200.0, 40.0, null, null));
    assertOnly(1, Warning.Kind.OWNERSHIP_SHARE, "Asset DAM has an enterprise value");
  }

  @Test
  void aProviderThatWithdrewOwesNothingAndKeepsItsHistory() {
    market
        .add(WATER, "ABAB", 100, 100, 100)
        .add(asset("SLOW", "B", WATER, null, null), null, 100, 100)
        .add(
            new PrivateAsset(
                new AssetId("GONE"),
                new PortfolioId("C"),
                null,
                WATER,
                Map.of(),
                CurrencyCode.USD,
                null,
                null,
                null,
                LocalDate.of(2022, 8, 1)),
            null,
            100,
            118);

    assertThat(CollectionProgress.of(market.known(2)).portfolios())
        .containsExactly(
            new CollectionProgress.Provider(new PortfolioId("A"), 2, List.of()),
            new CollectionProgress.Provider(new PortfolioId("B"), 3, List.of(new AssetId("SLOW"))));
    assertThat(Providers.month(market.publish(2), "Global", "2022-04").returns().total())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void aRateCarriedToALaterMonthEndIsReportedOnce() {
    CurrencyCode euro = new CurrencyCode("EUR");
    market.fx =
        new FxRates(
            Map.of(
                euro,
                DatedValues.of(
                    new TreeMap<>(
                        Map.of(LocalDate.of(2022, 3, 31), 0.9, LocalDate.of(2022, 4, 29), 0.8)))));
    market.add(
        new PrivateAsset(
            new AssetId("DAM"),
            new PortfolioId("A"),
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
        100);
    assertThat(findings(1)).as("one currency needs no rates").isEmpty();

    market.add(WATER, "B", 100, 100);
    assertOnly(
        1, Warning.Kind.STALE_RATE, "The EUR rate of 2022-04-29 stands in for that of 2022-05-31");
  }
}
