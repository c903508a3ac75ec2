package org.indexops.calculation.privateassets.publication;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.disclosure.Withheld;
import org.jspecify.annotations.Nullable;

/**
 * Links one series' months into levels and longer returns (section 4.5). A withheld month breaks
 * the chain.
 */
final class SeriesChain {
  private final PrivateSegment segment;
  private final double baseValue;
  private final List<SeriesMonth> rows = new ArrayList<>();

  /** From the base value on, since the last break. */
  private final List<Double> levels = new ArrayList<>();

  SeriesChain(PrivateSegment segment, double baseValue) {
    this.segment = segment;
    this.baseValue = baseValue;
    levels.add(baseValue);
  }

  void publish(YearMonth month, MonthSums sums) {
    double level = levels.get(unbroken()) * (1 + sums.totalReturn() / 100);
    Double quarterly = month.getMonthValue() % 3 == 0 ? trailing(level, 3) : null;
    add(
        new SeriesMonth(
            segment,
            month,
            new SeriesMonth.Returns(
                sums.totalReturn(),
                sums.capitalGrowth(),
                sums.incomeReturn(),
                level,
                quarterly,
                trailing(level, 12)),
            null));
  }

  void withhold(YearMonth month, Withheld reason) {
    add(new SeriesMonth(segment, month, null, reason));
  }

  /** Also takes a frozen month, as it stands. */
  void add(SeriesMonth row) {
    rows.add(row);
    SeriesMonth.Returns returns = row.returns();
    if (returns == null) {
      levels.clear();
    }
    levels.add(returns == null ? baseValue : returns.level());
  }

  List<SeriesMonth> rows() {
    return rows;
  }

  /** How many of the latest months are published. */
  int unbroken() {
    return levels.size() - 1;
  }

  double rate(int months) {
    return ReturnSpan.rate(levels.get(unbroken()) / levels.get(unbroken() - months), months);
  }

  private @Nullable Double trailing(double level, int months) {
    return levels.size() < months
        ? null
        : ReturnSpan.rate(level / levels.get(levels.size() - months), months);
  }
}
