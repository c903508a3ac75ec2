package org.indexops.calculation.privateassets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calculation.privateassets.Providers.asset;
import static org.indexops.calculation.privateassets.asset.AssetSector.AIRPORTS;
import static org.indexops.calculation.privateassets.asset.AssetSector.WATER;

import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.privateassets.asset.AssetSector;
import org.indexops.calculation.privateassets.disclosure.ConfidentialityRule;
import org.indexops.calculation.privateassets.revision.DisclosureFindings;
import org.indexops.calculation.privateassets.revision.Edition;
import org.junit.jupiter.api.Test;

class DisclosureFindingsTest {
  private static final LocalDate OCT_14 = LocalDate.of(2022, 10, 14);
  private static final DisclosureFindings FINDINGS =
      new DisclosureFindings(new ConfidentialityRule(3, 5, 0.75));

  private final Providers market =
      new Providers().add(AIRPORTS, "ABCABC", 100, 103, 106).add(WATER, "ABCABC", 100, 101, 102);
  private final Edition june = market.edition(1);

  private void late(AssetSector sector, String portfolios, double value) {
    for (int portfolio : portfolios.chars().toArray()) {
      market.add(
          asset("LATE" + market.assets.size(), "F" + portfolio, sector, null, null),
          OCT_14,
          value,
          value * 0.9,
          value);
    }
  }

  private List<String> findings(boolean frozen) {
    return FINDINGS
        .ofRestatements(june.data(), market.known(2), market.after(june, 2, frozen))
        .stream()
        .map(Warning::text)
        .toList();
  }

  @Test
  void oneLateAsset() {
    late(WATER, "D", 50);

    assertThat(findings(false))
        .containsExactly(
            "The restatement of Global, Water between 2022-04 and 2022-06 would reveal a return, or a correction to one, by difference from the 2022-Q2 publication. The assets that changed would be withheld on their own: too few portfolios (submission 1).");
    assertThat(findings(true)).as("a frozen index restates nothing").isEmpty();
  }

  @Test
  void oneLatePortfolioOfManyAssets() {
    late(WATER, "DDDDDD", 50);

    assertThat(findings(false)).singleElement().asString().contains("too few portfolios");
  }

  @Test
  void lateAssetsThatOnePortfolioDominates() {
    late(WATER, "EFGH", 10);
    late(WATER, "D", 121);

    assertThat(findings(false)).singleElement().asString().contains("one portfolio dominates");
  }

  @Test
  void enoughLateAssetsHideOneAnother() {
    late(WATER, "DEFDE", 50);

    assertThat(findings(false)).isEmpty();
  }

  @Test
  void oneRestatementLessAnother() {
    late(WATER, "DEFDE", 50);
    late(AssetSector.COMMUNICATION, "G", 50);

    assertThat(findings(false))
        .singleElement()
        .asString()
        .contains("of Water between", "other series' restatements");
  }

  @Test
  void aReclassifiedAssetShowsInBothSeriesButNotInGlobal() {
    Edition before = market.add(AIRPORTS, "A", 100, 120, 130).edition(1);
    market.assets.set(12, asset("A12", "A", WATER, null, null));

    assertThat(
            FINDINGS.ofRestatements(before.data(), market.known(2), market.after(before, 2, false)))
        .singleElement()
        .extracting(Warning::text)
        .asString()
        .contains("of Transport, Water, Sector: Airports between");
  }

  @Test
  void theStandardSeriesLeaveOneAsset() {
    assertThat(FINDINGS.ofRemainder(market.known(2), market.publish(2))).isEmpty();

    late(AssetSector.COMMUNICATION, "G", 50);

    assertThat(FINDINGS.ofRemainder(market.known(2), market.publish(2)))
        .map(Warning::kind)
        .containsExactly(Warning.Kind.REVEALING_REMAINDER);
  }
}
