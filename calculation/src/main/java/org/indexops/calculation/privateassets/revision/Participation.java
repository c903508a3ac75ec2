package org.indexops.calculation.privateassets.revision;

import java.util.HashSet;
import java.util.Set;
import org.indexops.calculation.privateassets.asset.Dataset;
import org.indexops.calculation.privateassets.asset.PortfolioId;
import org.jspecify.annotations.Nullable;

/**
 * How the dataset's portfolios changed with a publication. In the first, none counts as joining.
 *
 * @param joinedWithHistory those that brought months which had already been published
 */
public record Participation(int portfolios, int joined, int joinedWithHistory) {
  static Participation of(@Nullable Dataset before, Dataset after) {
    Set<PortfolioId> joined = new HashSet<>(after.portfolios());
    int all = joined.size();
    if (before == null) {
      return new Participation(all, 0, 0);
    }
    joined.removeAll(before.portfolios());
    long withHistory =
        after.valued().stream()
            .filter(history -> joined.contains(history.asset().portfolio()))
            .filter(
                history ->
                    history.periods().stream()
                        .anyMatch(period -> !period.first().isAfter(before.quarter().lastMonth())))
            .map(history -> history.asset().portfolio())
            .distinct()
            .count();
    return new Participation(all, joined.size(), (int) withHistory);
  }
}
