package org.indexops.calculation.privateassets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calculation.privateassets.Providers.asset;
import static org.indexops.calculation.privateassets.Providers.row;

import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.privateassets.asset.AssetHistory;
import org.indexops.calculation.privateassets.asset.AssetMonth;
import org.indexops.calculation.privateassets.asset.AssetSector;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.Deal;
import org.indexops.calculation.privateassets.asset.Flows;
import org.junit.jupiter.api.Test;

class InterpolationTest {
  private static final Deal APR_50 = new Deal(LocalDate.of(2022, 4, 12), 50);
  private static final Deal MAY_50 = new Deal(LocalDate.of(2022, 5, 12), 50);
  private static final Deal JUN_50 = new Deal(LocalDate.of(2022, 6, 12), 50);

  private static List<AssetMonth> months(Deal purchase, Deal sale, AssetValuation... rows) {
    return new AssetHistory(asset("A", "F", AssetSector.WATER, purchase, sale), List.of(rows))
        .path()
        .months();
  }

  @Test
  void spreadsTheGainAndTheFlowsEqually() {
    // G = 112 - 100 - 9 + 3 = 6
    assertThat(
            months(
                null,
                null,
                row("A", 0, 100, Flows.NONE),
                row("A", 1, 112, new Flows(9, 3, 6, null))))
        .containsExactly(
            new AssetMonth(100, 3, 1, 2, 104),
            new AssetMonth(104, 3, 1, 2, 108),
            new AssetMonth(108, 3, 1, 2, 112));
  }

  @Test
  void thePurchaseMonthTakesNoCapitalFlowAndHalfAMonthOfIncome() {
    // G = 62 - 50 - 4 = 8
    assertThat(months(MAY_50, null, row("A", 1, 62, new Flows(4, 0, 3, null))))
        .containsExactly(new AssetMonth(0, 50, 0, 1, 54), new AssetMonth(54, 4, 0, 2, 62));
  }

  @Test
  void theSaleMonthReturnsThePriceAndEndsAtZero() {
    // G = 0 - 46 + 50 + 6 = 10
    assertThat(
            months(
                null,
                MAY_50,
                row("A", 0, 46, Flows.NONE),
                row("A", 1, 0, new Flows(0, 6, 3, null)),
                row("A", 2, 0, Flows.NONE)))
        .containsExactly(new AssetMonth(46, 0, 6, 2, 45), new AssetMonth(45, 0, 50, 1, 0));
  }

  @Test
  void flowsFallInTheTransactionMonthWhenNoOtherIsHeld() {
    assertThat(months(JUN_50, null, row("A", 1, 60, new Flows(4, 1, 3, null))))
        .containsExactly(new AssetMonth(0, 54, 1, 3, 60));
  }

  @Test
  void boughtAndSoldInOneQuarter() {
    // G = -50 - 3 + 50 = -3
    assertThat(months(APR_50, JUN_50, row("A", 1, 0, new Flows(3, 0, 4, null))))
        .containsExactly(
            new AssetMonth(0, 50, 0, 1, 49),
            new AssetMonth(49, 3, 0, 2, 51),
            new AssetMonth(51, 0, 50, 1, 0));
  }

  @Test
  void aPartSaleFallsInItsOwnMonth() {
    // G = 66 - 100 + 40 = 6
    Flows flows = new Flows(0, 0, 0, new Flows.PartTransaction(LocalDate.of(2022, 5, 3), 0, 40));
    assertThat(months(null, null, row("A", 0, 100, Flows.NONE), row("A", 1, 66, flows)))
        .map(AssetMonth::closing)
        .containsExactly(102.0, 64.0, 66.0);
  }

  @Test
  void aMissingQuarterIsBridged() {
    assertThat(months(null, null, row("A", 0, 100, Flows.NONE), row("A", 2, 106, Flows.NONE)))
        .map(AssetMonth::closing)
        .containsExactly(101.0, 102.0, 103.0, 104.0, 105.0, 106.0);
  }
}
