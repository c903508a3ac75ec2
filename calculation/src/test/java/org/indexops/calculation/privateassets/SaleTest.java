package org.indexops.calculation.privateassets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calculation.privateassets.Providers.asset;
import static org.indexops.calculation.privateassets.asset.AssetSector.WATER;

import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.asset.AssetMonth;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.Deal;
import org.indexops.calculation.privateassets.asset.Flows;
import org.indexops.calculation.privateassets.collection.CollectionProgress;
import org.junit.jupiter.api.Test;

/** A sale that no valuation covers. */
class SaleTest {
  private static final Deal AUG_120 = new Deal(LocalDate.of(2022, 8, 10), 120);
  private final Providers market = new Providers();

  private List<AssetMonth> months(int quarter) {
    return market.known(quarter).assets().get(0).path().months();
  }

  @Test
  void itsDateAndPriceAreEnough() {
    market.add(asset("DAM", "A", WATER, null, AUG_120), null, 100, 100);

    assertThat(months(1)).hasSize(3);
    assertThat(months(2))
        .hasSize(5)
        .endsWith(new AssetMonth(100, 0, 0, 0, 110), new AssetMonth(110, 0, 120, 0, 0));
    assertThat(CollectionProgress.of(market.known(2)).outstanding()).isEmpty();
  }

  @Test
  void anAssetBoughtInTheSameQuarterNeedsNoRow() {
    market.add(asset("DAM", "A", WATER, new Deal(LocalDate.of(2022, 7, 1), 100), AUG_120), null);

    assertThat(months(2))
        .containsExactly(new AssetMonth(0, 100, 0, 0, 110), new AssetMonth(110, 0, 120, 0, 0));
  }

  @Test
  void itDoesNotStandInForAMissingQuarter() {
    market.add(asset("DAM", "A", WATER, null, AUG_120), null, 100);

    assertThat(months(2)).isEmpty();
    assertThat(CollectionProgress.of(market.known(2)).outstanding()).hasSize(1);
  }

  @Test
  void aSaleReportedOnALateRowIsLateToo() {
    market.add(asset("DAM", "A", WATER, null, AUG_120), null, 100, 100);
    market.rows.add(
        new AssetValuation(
            new AssetId("DAM"),
            Providers.end(2),
            0,
            new Flows(0, 0, 3, null),
            null,
            null,
            null,
            LocalDate.of(2023, 1, 5)));

    assertThat(months(2)).hasSize(3);
    assertThat(months(3)).endsWith(new AssetMonth(110, 0, 120, 1, 0));
  }
}
