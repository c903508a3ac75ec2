package org.indexops.calculation.privateassets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calculation.privateassets.asset.AssetSector.AIRPORTS;
import static org.indexops.calculation.privateassets.asset.AssetSector.COMMUNICATION;
import static org.indexops.calculation.privateassets.asset.AssetSector.WATER;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.Flows;
import org.indexops.calculation.privateassets.publication.MarketFigure;
import org.junit.jupiter.api.Test;

/** A ratio times the published enterprise value must not give one asset's amount. */
class RatioDisclosureTest {
  private final Providers market =
      new Providers()
          .add(WATER, "ABCABC", 100)
          .add(COMMUNICATION, "ABCAB", 100)
          .add(AIRPORTS, "ABCABCA", 100);

  /** Takes the debt of each asset by its number, and which were revalued. */
  private List<String> shown(
      MarketFigure.Measure measure, IntFunction<Double> debt, IntPredicate revalued) {
    for (int i = 0; i < market.assets.size(); i++) {
      market.rows.add(
          new AssetValuation(
              new AssetId("A" + i),
              Providers.end(1),
              100,
              Flows.NONE,
              200.0,
              debt.apply(i),
              revalued.test(i),
              null));
    }
    return market.publish(1).market().stream()
        .filter(figure -> figure.measure() == measure && figure.value() != null)
        .map(figure -> figure.segment().name())
        .toList();
  }

  /** Global's gearing and its three parts' would give Water's value without that asset. */
  @Test
  void theOnlyAssetThatReportsNoDebt() {
    assertThat(shown(MarketFigure.Measure.GEARING, i -> i == 0 ? null : 50.0 + i, i -> true))
        .containsExactly("Global", "Transport", "Communication", "Sector: Airports");
  }

  @Test
  void theOnlyAssetRevalued() {
    assertThat(shown(MarketFigure.Measure.REVALUATION, i -> 100.0, i -> i == 0))
        .containsExactly("Transport", "Communication", "Sector: Airports");
  }

  @Test
  void theOnlyAssetNotRevalued() {
    assertThat(shown(MarketFigure.Measure.REVALUATION, i -> 100.0, i -> i != 0))
        .containsExactly("Transport", "Communication", "Sector: Airports");
  }

  @Test
  void theOnlyDebtOfASegmentNotEvenBySubtraction() {
    assertThat(shown(MarketFigure.Measure.GEARING, i -> i == 0 || i > 5 ? 100.0 : 0.0, i -> true))
        .containsExactly("Global", "Transport", "Sector: Airports");
  }
}
