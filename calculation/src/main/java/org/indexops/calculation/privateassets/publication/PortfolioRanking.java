package org.indexops.calculation.privateassets.publication;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.indexops.calculation.privateassets.asset.PortfolioId;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.jspecify.annotations.Nullable;

/** Compounds each portfolio's return within each segment, for the percentiles of section 4.7.3. */
final class PortfolioRanking {
  /** The sums of a month, whose portfolios are numbered as in the data that gave that month. */
  private record Month(Map<PortfolioId, Integer> portfolios, Map<PrivateSegment, MonthSums> sums) {
    /** NaN spreads through a product, which drops a portfolio that missed a month. */
    double factor(PrivateSegment segment, PortfolioId portfolio) {
      MonthSums sum = sums.get(segment);
      Integer number = portfolios.get(portfolio);
      return sum == null || number == null ? Double.NaN : sum.factor(number);
    }
  }

  private final NavigableMap<YearMonth, Month> months = new TreeMap<>();

  void add(YearMonth month, Universe universe, Map<PrivateSegment, MonthSums> sums) {
    months.put(month, new Month(universe.portfolios(), sums));
  }

  /** Null if too few portfolios were present in every one of the latest months. */
  @Nullable Quartiles quartiles(PrivateSegment segment, int length, int leastPortfolios) {
    List<Month> span =
        months.isEmpty()
            ? List.of()
            : List.copyOf(months.tailMap(months.lastKey().minusMonths(length), false).values());
    if (span.size() < length) {
      return null;
    }
    double[] rates =
        span.get(0).portfolios().keySet().stream()
            .mapToDouble(portfolio -> growth(span, segment, portfolio))
            .filter(growth -> !Double.isNaN(growth))
            .map(growth -> ReturnSpan.rate(growth, length))
            .toArray();
    return rates.length < leastPortfolios ? null : Quartiles.of(rates);
  }

  private static double growth(List<Month> span, PrivateSegment segment, PortfolioId portfolio) {
    double growth = 1;
    for (Month month : span) {
      growth *= month.factor(segment, portfolio);
    }
    return growth;
  }
}
