package org.indexops.calculation.privateassets;

import java.util.Locale;
import org.indexops.calculation.index.Thresholds;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.Flows;
import org.indexops.calculation.privateassets.collection.AssetValidation;
import org.indexops.calculation.privateassets.revision.Edition;
import org.indexops.calculation.privateassets.revision.QuarterResult;

/** Times a whole quarter for 5,000 assets over 18 years, for {@code benchmarks/run private}. */
public final class PrivateBenchmark {
  private static final int QUARTERS = 72;

  private PrivateBenchmark() {}

  public static void main(String[] args) {
    Providers market = RandomProviders.of(1, 5000, 250, QUARTERS);
    for (int round = 1; round <= 3; round++) {
      long start = System.nanoTime();
      Edition previous = market.edition(QUARTERS - 1);
      double alone = secondsSince(start);

      // A correction in the first year, so that the report has something to trace.
      market.rows.add(
          new AssetValuation(
              new AssetId("A" + round),
              Providers.end(2),
              500,
              Flows.NONE,
              null,
              null,
              null,
              Providers.end(QUARTERS).atEndOfMonth()));
      start = System.nanoTime();
      QuarterResult result = market.after(previous, QUARTERS, false);
      int findings =
          AssetValidation.of(Thresholds.DEFAULTS).findings(market.known(QUARTERS)).size();
      System.out.printf(
          Locale.ROOT,
          "round %d: all series %.2f s; with validation and restatements %.2f s (%,d rows, %d restated, %d findings)%n",
          round,
          alone,
          secondsSince(start),
          result.publication().months().size(),
          result.restatements().months().size(),
          findings);
    }
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
