package org.indexops.calculation.privateassets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.indexops.calculation.privateassets.asset.AssetSector;
import org.indexops.calculation.privateassets.asset.Dataset;
import org.indexops.calculation.privateassets.asset.Flows;
import org.indexops.calculation.privateassets.asset.PrivateAsset;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.publication.DataVintage;
import org.indexops.calculation.privateassets.publication.Performance;
import org.indexops.calculation.privateassets.publication.PrivateIndex;
import org.indexops.calculation.privateassets.publication.Publication;
import org.indexops.calculation.privateassets.publication.ReturnSpan;
import org.indexops.calculation.privateassets.revision.Edition;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.junit.jupiter.api.Test;

/** Ten identical portfolios, so every percentile must equal the index's own return. */
class FrozenPercentilesTest {
  private final Providers market =
      new Providers().add(AssetSector.AIRPORTS, "ABCDEFGHIJ", 100, 103, 106, 109, 112);

  private void correct(int quarter, double equity) {
    for (PrivateAsset asset : market.assets) {
      market.report(asset.id().value(), quarter, equity, Providers.end(quarter + 1).atEndOfMonth());
    }
  }

  private static Performance global(Publication publication, ReturnSpan horizon) {
    return publication.performance().stream()
        .filter(row -> row.segment().equals(PrivateSegment.GLOBAL) && row.horizon() == horizon)
        .findFirst()
        .orElseThrow();
  }

  private static void assertAllAre(double percent, Performance row) {
    assertThat(
            List.of(
                row.totalReturn(),
                row.quartiles().lower(),
                row.quartiles().median(),
                row.quartiles().upper()))
        .allSatisfy(figure -> assertThat(figure).isCloseTo(percent, within(1e-9)));
  }

  @Test
  void eachFrozenMonthRanksOnTheDataThatItWasPublishedWith() {
    Edition last = market.edition(1);
    List<DataVintage> vintages = new ArrayList<>(List.of(new DataVintage(last.data(), false)));
    correct(0, 80);
    correct(1, 104);
    correct(2, 108);
    // A portfolio that joins with history was in no frozen month.
    market.add(
        Providers.asset("NEW", "Z", AssetSector.WATER, null, null),
        LocalDate.of(2023, 5, 1),
        1,
        50,
        90,
        109,
        112);
    for (int quarter = 2; quarter <= 4; quarter++) {
      Dataset data = market.known(quarter);
      last =
          new Edition(
              QuarterResult.calculate(Providers.index(Providers.BASE), data, last, true, vintages)
                  .publication(),
              data);
      vintages.add(new DataVintage(data, true));
    }

    assertAllAre(
        100 * (1.03 * 106 / 104 * 109 / 108 * 112 / 109 - 1),
        global(last.publication(), ReturnSpan.ONE_YEAR));
  }

  @Test
  void thePublicationBeforeIsEnoughForTheFirstFrozenQuarter() {
    Edition december = market.edition(3);
    market.rows.replaceAll(
        row ->
            row.month().equals(Providers.BASE)
                ? Providers.row(row.asset().value(), 0, 80, Flows.NONE)
                : row);

    assertAllAre(12, global(market.after(december, 4, true).publication(), ReturnSpan.ONE_YEAR));
  }

  @Test
  void aSpanWhoseFrozenDataIsNotGivenHasNoPercentiles() {
    Publication march =
        new PrivateIndex(Providers.index(Providers.BASE))
            .extend(market.publish(3), market.known(4));

    assertThat(global(march, ReturnSpan.ONE_YEAR).quartiles()).isNull();
    assertAllAre(300.0 / 109, global(march, ReturnSpan.QUARTER));
  }
}
