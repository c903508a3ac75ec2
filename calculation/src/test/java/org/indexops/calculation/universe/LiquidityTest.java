package org.indexops.calculation.universe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Stream;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Marks;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Trades;
import org.indexops.calculation.market.Trading;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.security.SecurityId;
import org.junit.jupiter.api.Test;

class LiquidityTest {
  private static final SecurityId X = new SecurityId("X");

  @Test
  void theAtvrTakesMediansOfWholeMonthsOverMonthEndFloatCaps() {
    // January is not whole. February: median 200 on 3 days, over 500 shares at 10. March, after a
    // split: median 150 on 2 days, over 1,000 at 5.
    Scenario scenario =
        new Scenario("2021-03-31")
            .row("2021-03-31", "X", "US", "USD", Scenario.UTILITY, 2000, "0.5")
            .price("2021-03-31", "X", 5)
            .event("2021-03-01", "X", new EventTerms.Split(new ShareRatio(2, 1)));
    int[] days =
        Stream.of("01-20", "02-01", "02-02", "02-26", "03-01", "03-02", "03-31")
            .mapToInt(day -> (int) LocalDate.parse("2021-" + day).toEpochDay())
            .toArray();
    Trades trades =
        new Trades(
            new DatedValues(days, new double[] {10, 10, 10, 10, 5, 5, 5}),
            new DatedValues(days, new double[] {999, 10, 9000, 20, 20, 0, 40}));
    LocalDate day = LocalDate.parse("2021-03-31");
    Valuation market =
        Valuation.of(
            day,
            scenario.facts(),
            new Prices(
                scenario.prices().closes(),
                new Trading(new Trading.Window(day.minusYears(1), day), Map.of(X, trades))),
            Marks.NONE);

    Liquidity.Measures measured =
        new Liquidity(market)
            .of(Candidate.of(market, Geography.after(market.facts(), day), X).orElseThrow());

    assertThat(measured.atvr()).isCloseTo((600 / 5000.0 + 300 / 5000.0) / 2 * 12, within(1e-12));
    assertThat(measured.daysTraded()).isEqualTo(5.0 / (19 + 23));
  }
}
