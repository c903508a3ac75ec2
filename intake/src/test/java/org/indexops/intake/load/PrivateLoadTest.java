package org.indexops.intake.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.Dimension;
import org.indexops.calculation.privateassets.asset.PrivateAsset;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.ReferenceStore;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;
import org.junit.jupiter.api.Test;

class PrivateLoadTest extends LoadFixture {
  private static final String ASSETS =
      "asset_id,portfolio_id,sector,region,currency,stage,purchased_on,purchase_price,sold_on,sale_price\n";
  private static final String VALUES =
      "asset_id,period_end,equity_value,distributions,received_on,part_transaction_on,part_sale\n";

  @Test
  void storesEachReceiptOnceAndSpellsClassesOneWay() {
    write(
        "private_assets.csv",
        ASSETS
            + "DAM,A,water,Europe,,brownfield,2022-01-10,90,,\nRAIL,B,Transport (excl. airports),EUROPE,,,,,,\n");
    write(
        "private_valuations.csv",
        VALUES + "DAM,2022-03-31,100,1,,2022-02-01,5\nDAM,2022-03-31,101,1,2022-07-01,,\n");
    load();
    Inputs stored =
        new ReferenceStore(database.reader()).withPrivateTables(Inputs.of(List.of()), 1);

    assertThat(Sourced.rows(stored.rows(StoredTables.PRIVATE_ASSETS)))
        .map(PrivateAsset::classes)
        .containsExactly(
            Map.of(Dimension.REGION, "Europe", Dimension.STAGE, "Brownfield & Mature"),
            Map.of(Dimension.REGION, "Europe"));
    assertThat(Sourced.rows(stored.rows(StoredTables.PRIVATE_VALUATIONS)))
        .map(AssetValuation::equity)
        .containsExactly(100.0, 101.0);

    write(
        "private_valuations_again.csv",
        VALUES + "DAM,2022-03-31,100,1,,2022-02-01,5\nDAM,2022-06-30,102,,,,\n");
    assertThat(load().rowsStored()).isEqualTo(1);
  }

  @Test
  void badCellsNameTheAsset() {
    write("private_assets.csv", ASSETS + "MINE,A,Mining,,,,,,,\nDAM,A,Water,,,,2022-01-10,,,\n");
    write("private_valuations.csv", VALUES + "DAM,2022-03-31,100,-1,,,\nDAM,2022-06-29,100,,,,\n");

    assertThat(refusal())
        .satisfiesExactly(
            fault ->
                assertThat(fault)
                    .startsWith(
                        "private_assets.csv, line 2, column sector, value \"Mining\": for asset MINE, expected one of Power Generation, "),
            fault -> assertThat(fault).contains("column purchase_price, empty: for asset DAM"),
            fault ->
                assertThat(fault)
                    .contains(
                        "column distributions, value \"-1\": for asset DAM, expected 0 or more"),
            fault ->
                assertThat(fault)
                    .contains(
                        "for asset DAM, expected the last day of a month, such as 2022-06-30"));
  }

  @Test
  void contradictionsAreRefusedWithoutQuotingAValue() {
    write(
        "private_assets.csv",
        ASSETS + "DAM,A,Water,,EUR,,2022-04-10,90,2022-08-01,95\nRAIL,A,Airports,,,,,,,\n");
    write(
        "private_valuations.csv",
        VALUES
            + "DAM,2022-03-31,7171,,,,\nDAM,2022-06-30,7171,,,2022-07-01,5\nDAM,2022-09-30,7171,,,,\nGHOST,2022-03-31,7171,,,,\n");

    assertThat(refusal())
        .noneMatch(fault -> fault.contains("7171"))
        .satisfiesExactly(
            fault -> assertThat(fault).contains("at least one EUR rate"),
            fault -> assertThat(fault).contains("asset DAM was purchased on 2022-04-10"),
            fault -> assertThat(fault).contains("part_transaction_on"),
            fault -> assertThat(fault).contains("asset DAM was sold on 2022-08-01"),
            fault ->
                assertThat(fault)
                    .contains("\"GHOST\": expected an asset that is in private_assets"));
  }

  @Test
  void neitherAFooterNorARaggedRowIsQuoted() {
    write("private_assets.csv", ASSETS + "DAM,A,Water,,,,,,,\n");
    write("private_valuations.csv", VALUES + "DAM,2022-03-31,7171,,,,\nTotal,,7171,,,,\n");
    assertThat(load().warnings())
        .singleElement()
        .asString()
        .contains("line 3")
        .doesNotContain("7171");

    write("private_valuations.csv", VALUES + "DAM,2022-03-31,7171,,,,,9\nDAM,2022-06-30,1,,,,\n");
    assertThat(refusal()).singleElement().asString().contains("line 2").doesNotContain("7171");
  }

  @Test
  void warnsOfACorrectionThatAnEarlierLoadOutranks() {
    write("private_assets.csv", ASSETS + "DAM,A,Water,,,,,,,\n");
    write("private_valuations.csv", VALUES + "DAM,2022-03-31,100,,2022-05-01,,\n");
    load();
    write("private_valuations_fix.csv", VALUES + "DAM,2022-03-31,101,,,,\n");

    assertThat(load().warnings())
        .singleElement()
        .asString()
        .contains("asset DAM has a row for this period that was received later");
  }

  @Test
  void warnsThatAPrivateIndexHasNoSeriesInOtherCurrencies() {
    write(
        "indexes.yaml",
        INDEXES
            + "- {id: P, methodology: msci-private-infrastructure, base_date: 2022-03-31, currencies: [USD, LOCAL]}\n");
    assertThat(load().warnings())
        .singleElement()
        .asString()
        .contains("currencies has no effect on a private index");
  }
}
