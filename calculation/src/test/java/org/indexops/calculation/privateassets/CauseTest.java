package org.indexops.calculation.privateassets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calculation.privateassets.Providers.asset;
import static org.indexops.calculation.privateassets.asset.AssetSector.AIRPORTS;
import static org.indexops.calculation.privateassets.asset.AssetSector.WATER;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.indexops.calculation.privateassets.asset.AssetSector;
import org.indexops.calculation.privateassets.asset.Deal;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.revision.Cause;
import org.indexops.calculation.privateassets.revision.Edition;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.indexops.calculation.privateassets.revision.SeriesChange;
import org.junit.jupiter.api.Test;

class CauseTest {
  private static final LocalDate OCT_14 = LocalDate.of(2022, 10, 14);

  private final Providers market =
      new Providers()
          .add(AIRPORTS, "ABCABC", 100, 103, 106, 109)
          .add(WATER, "ABCABC", 100, 101, 102, 103);

  private static List<Cause> ofComposition(QuarterResult result, PrivateSegment segment) {
    return result.changes().stream()
        .filter(change -> change.segment().equals(segment))
        .flatMap(change -> change.causes().stream())
        .toList();
  }

  @Test
  void aLatePortfolioNeitherLeavesNorEnters() {
    market.add(asset("SLOW", "D", AIRPORTS, null, null), null, 400, 410);
    market.report("SLOW", 2, 420, LocalDate.of(2022, 12, 15));
    market.report("SLOW", 3, 430, null);

    QuarterResult september = market.after(market.edition(1), 2, false);
    QuarterResult december = market.after(market.edition(2), 3, false);

    assertThat(ofComposition(september, PrivateSegment.GLOBAL)).containsExactly(Cause.MISSING_DATA);
    assertThat(ofComposition(december, PrivateSegment.GLOBAL)).containsExactly(Cause.LATE_DATA);
    assertThat(december.restatements().causes()).containsExactly(Cause.LATE_DATA);
  }

  @Test
  void aPurchaseEntersAndASaleLeaves() {
    Deal deal = new Deal(LocalDate.of(2022, 8, 9), 400);
    market.add(asset("SOLD", "D", AIRPORTS, null, deal), null, 400, 400);
    market.assets.add(asset("BOUGHT", "D", WATER, deal, null));
    market.report("BOUGHT", 2, 400, null);

    QuarterResult september = market.after(market.edition(1), 2, false);

    assertThat(ofComposition(september, PrivateSegment.TRANSPORT)).containsExactly(Cause.EXIT);
    assertThat(ofComposition(september, PrivateSegment.WATER)).containsExactly(Cause.ENTRY);
  }

  @Test
  void anAssetWrittenOffHasNotLeft() {
    market.add(asset("LOST", "D", AIRPORTS, null, null), null, 400, 400, 0);

    assertThat(market.after(market.edition(1), 2, false).changes()).isEmpty();
  }

  @Test
  void aReclassificationIsNeitherLateNorCorrectedData() {
    Edition june = market.edition(1);
    market.assets.set(0, asset("A0", "A", WATER, null, null));

    QuarterResult september = market.after(june, 2, false);

    assertThat(september.restatements().causes()).containsExactly(Cause.RECLASSIFICATION);
    assertThat(ofComposition(september, PrivateSegment.WATER))
        .containsExactly(Cause.RECLASSIFICATION);
    assertThat(ofComposition(september, PrivateSegment.GLOBAL)).isEmpty();
  }

  @Test
  void aCorrectedValuation() {
    market.report("A0", 1, 118, OCT_14);

    assertThat(market.after(market.edition(1), 2, false).restatements().causes())
        .containsExactly(Cause.CORRECTED_VALUATION);
  }

  @Test
  void aSaleLearntOfLate() {
    Edition june = market.add(asset("SOLD", "D", AIRPORTS, null, null), null, 400).edition(1);
    market.assets.set(
        12, asset("SOLD", "D", AIRPORTS, null, new Deal(LocalDate.of(2022, 5, 9), 450)));

    assertThat(market.after(june, 2, false).restatements().causes()).containsExactly(Cause.EXIT);
  }

  @Test
  void aSeriesWhoseGapIsFilledResumesFromWhereItStopped() {
    market.add(AssetSector.COMMUNICATION, "ABCA", 100, 100, 100, 100);
    market.add(asset("SLOW", "D", AssetSector.COMMUNICATION, null, null), null, 100, 100);
    market.report("SLOW", 2, 100, LocalDate.of(2022, 12, 15));
    market.report("SLOW", 3, 100, null);

    // Its level does not start again, since July to September are published after all.
    assertThat(market.after(market.edition(2), 3, false).changes())
        .contains(
            new SeriesChange(
                PrivateSegment.COMMUNICATION, YearMonth.of(2022, 7), SeriesChange.Kind.RESUMED));
  }
}
