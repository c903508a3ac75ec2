package org.indexops.ops.demo;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.indexops.activities.output.OutputFolder;

/**
 * Invents private assets and their quarterly valuations. Water has too few portfolios to be
 * published.
 */
final class DemoAssets {
  private static final List<String> SECTORS =
      List.of("Power Generation", "Renewable Energy", "Airports", "Communication");
  private static final int ASSETS = 50;

  private DemoAssets() {}

  static void write(OutputFolder folder, Random random) {
    folder.table(
        "private_assets.csv",
        List.of("asset_id", "portfolio_id", "sector"),
        csv ->
            IntStream.range(0, ASSETS)
                .forEach(
                    asset ->
                        csv.row(
                            "ASSET-" + asset,
                            "FUND-" + (char) ('A' + asset % 11),
                            asset < 2 ? "Water" : SECTORS.get(asset % SECTORS.size()))));
    folder.table(
        "private_valuations.csv",
        List.of("asset_id", "period_end", "equity_value", "distributions", "received_on"),
        csv -> {
          for (int asset = 0; asset < ASSETS; asset++) {
            double value = 1e8 + 4e8 * random.nextDouble();
            for (YearMonth end = YearMonth.of(2024, 3);
                end.isBefore(YearMonth.of(2026, 7));
                end = end.plusMonths(3)) {
              boolean opening = end.equals(YearMonth.of(2024, 3));
              value *= 1.012 + 0.015 * random.nextGaussian();
              // FUND-K reports after each publication, so the next one restates it.
              LocalDate received =
                  end.atEndOfMonth().plusDays(asset % 11 == 10 ? 75 : 20 + 2 * (asset % 11));
              csv.row(
                  "ASSET-" + asset,
                  end.atEndOfMonth(),
                  Math.round(value),
                  opening ? null : Math.round(value * 0.011),
                  received);
            }
          }
        });
  }
}
