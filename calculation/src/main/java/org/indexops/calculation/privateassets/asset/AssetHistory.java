package org.indexops.calculation.privateassets.asset;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An asset as one publication knows it.
 *
 * @param rows one for each month valued, in order
 */
public record AssetHistory(PrivateAsset asset, List<AssetValuation> rows) {

  /**
   * They follow one another without a break. The first valuation only opens them, unless there is a
   * purchase.
   */
  public List<ValuationPeriod> periods() {
    Deal purchase = asset.purchase();
    Deal sale = asset.sale();
    List<ValuationPeriod> periods = new ArrayList<>();
    YearMonth first = purchase == null ? null : purchase.month();
    double opening = 0;
    for (AssetValuation row : rows) {
      if (first != null && row.month().isBefore(first)) {
        continue;
      }
      Deal exit = sale != null && !sale.month().isAfter(row.month()) ? sale : null;
      if (first != null) {
        periods.add(
            new ValuationPeriod(
                first,
                exit == null ? row.month() : exit.month(),
                opening,
                row,
                periods.isEmpty() ? purchase : null,
                exit));
      }
      if (exit != null) {
        break;
      }
      first = row.month().plusMonths(1);
      opening = row.equity();
    }
    return periods;
  }

  public MonthlyPath path() {
    List<ValuationPeriod> periods = periods();
    List<AssetMonth> months = new ArrayList<>();
    periods.forEach(period -> months.addAll(period.months()));
    return new MonthlyPath(
        periods.isEmpty() ? YearMonth.of(1970, 1) : periods.get(0).first(), months);
  }

  /** The valuation at a month's end, if the asset was then held and has one. */
  public Optional<AssetValuation> heldAt(YearMonth month) {
    Deal purchase = asset.purchase();
    Deal sale = asset.sale();
    boolean held =
        (purchase == null || !purchase.month().isAfter(month))
            && (sale == null || sale.month().isAfter(month));
    return rows.stream().filter(row -> held && row.month().equals(month)).findFirst();
  }

  /** Whether its provider owes a valuation for a quarter (section 2.1.1). */
  public boolean isExpected(Quarter quarter) {
    Deal purchase = asset.purchase();
    Deal sale = asset.sale();
    LocalDate withdrawn = asset.withdrawnOn();
    boolean started =
        purchase != null
            ? !purchase.month().isAfter(quarter.lastMonth())
            : !rows.isEmpty() && !rows.get(0).month().isAfter(quarter.lastMonth());
    return started
        && (sale == null || !sale.month().isBefore(quarter.firstMonth()))
        && (withdrawn == null || withdrawn.isAfter(quarter.lastDay()));
  }

  /** Whether its valuations reach a quarter's end, or its sale if that is earlier. */
  public boolean reaches(Quarter quarter) {
    Deal sale = asset.sale();
    YearMonth needed =
        sale != null && sale.month().isBefore(quarter.lastMonth())
            ? sale.month()
            : quarter.lastMonth();
    return !rows.isEmpty() && !rows.get(rows.size() - 1).month().isBefore(needed);
  }
}
