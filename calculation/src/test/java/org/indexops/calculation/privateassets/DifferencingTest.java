package org.indexops.calculation.privateassets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calculation.privateassets.asset.AssetSector.AIRPORTS;
import static org.indexops.calculation.privateassets.asset.AssetSector.COMMUNICATION;
import static org.indexops.calculation.privateassets.asset.AssetSector.WATER;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.calculation.privateassets.asset.AssetSector;
import org.indexops.calculation.privateassets.disclosure.Breakdown;
import org.indexops.calculation.privateassets.disclosure.ConfidentialityRule;
import org.indexops.calculation.privateassets.disclosure.Contributors;
import org.indexops.calculation.privateassets.disclosure.Disclosure;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.disclosure.Withheld;
import org.indexops.calculation.privateassets.publication.MarketFigure;
import org.indexops.calculation.privateassets.publication.SeriesMonth;
import org.junit.jupiter.api.Test;

class DifferencingTest {
  private final Providers market = new Providers();

  private void add(AssetSector sector, String region, String portfolios, double value) {
    for (int portfolio : portfolios.chars().toArray()) {
      market.add(
          Providers.asset("A" + market.assets.size(), "F" + portfolio, sector, null, null)
              .inRegion(region),
          null,
          value,
          value);
    }
  }

  private List<String> values() {
    return market.publish(1).market().stream()
        .filter(
            row -> row.measure() == MarketFigure.Measure.ENTERPRISE_VALUE && row.value() != null)
        .map(row -> row.segment().name())
        .toList();
  }

  private List<String> returns() {
    return market.publish(1).latest().stream()
        .filter(SeriesMonth::isPublished)
        .map(row -> row.segment().name())
        .toList();
  }

  @Test
  void twoRegionsLessASector() {
    add(AIRPORTS, "North", "ABCDE", 100);
    add(AIRPORTS, "East", "ABCDE", 90);
    add(WATER, "East", "F", 37);
    add(AssetSector.PUBLIC_FACILITIES, "South", "ABC", 200);
    add(COMMUNICATION, "South", "DE", 200);

    // North + East - Transport is the Water asset, and so is Global - South - Transport.
    assertThat(values())
        .containsExactly("Global", "Transport", "Region: North", "Sector: Airports");
    assertThat(returns()).isEqualTo(values());
  }

  /** North less Transport is F's asset less one of A's, so each could read off the other's. */
  @Test
  void aRegionThatSwapsOneOfASectorsAssetsForAnother() {
    add(AIRPORTS, "North", "ABCDE", 100);
    add(AIRPORTS, "South", "A", 100);
    add(WATER, "North", "F", 37);
    add(WATER, "South", "ABCDE", 100);

    assertThat(values())
        .contains("Transport", "Water")
        .doesNotContain("Region: North", "Region: South");
    assertThat(returns()).isEqualTo(values());
  }

  @Test
  void aRemainderThatOnePortfolioDominates() {
    add(AIRPORTS, "North", "BCDEF", 1000);
    add(WATER, "North", "A", 1300);
    add(WATER, "North", "BCDE", 100);
    add(WATER, "South", "BCDEF", 1000);

    // North - Transport is 1,700, of which A has 76%.
    assertThat(values()).containsExactly("Global", "Transport", "Water", "Sector: Airports");
  }

  @Test
  void aRegionDoesNotRepeatWhatTheStandardReturnsLeave() {
    add(AIRPORTS, "North", "ABCDE", 100);
    add(WATER, "North", "F", 37);
    add(COMMUNICATION, "South", "ABCDE", 100);

    assertThat(returns())
        .containsExactly(
            "Global", "Transport", "Communication", "Region: South", "Sector: Airports");
  }

  @Test
  void totalsAloneAreProtectedWithinAClassification() {
    Map<PrivateSegment, Contributors> totals = new HashMap<>();
    market.add(WATER, "A", 7).add(COMMUNICATION, "ABCAB", 50).add(AIRPORTS, "ABCAB", 90);
    for (int at = 0; at < market.assets.size(); at++) {
      double value = market.rows.get(at).equity();
      for (PrivateSegment segment : Breakdown.segmentsOf(market.assets.get(at))) {
        totals.computeIfAbsent(segment, key -> new Contributors(3)).add(at % 3, value, value, true);
      }
    }
    ConfidentialityRule rule = new ConfidentialityRule(3, 5, 0.75);
    List<Breakdown> trees = Breakdown.of(market.assets);
    Disclosure one = new Disclosure(rule, totals);
    one.protect(trees, segment -> true);

    assertThat(
            List.of(
                one,
                Disclosure.ofAmounts(rule, List.of(totals), trees, segment -> Optional.empty())))
        .allSatisfy(
            disclosure -> {
              assertThat(disclosure.objection(PrivateSegment.COMMUNICATION))
                  .contains(Withheld.COMPLEMENTARY);
              assertThat(disclosure.objection(PrivateSegment.TRANSPORT)).isEmpty();
            });
  }
}
