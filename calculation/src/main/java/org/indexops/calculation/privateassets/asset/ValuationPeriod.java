package org.indexops.calculation.privateassets.asset;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The months held between two genuine values, interpolated (section 4.6.2) with apportioned flows
 * (section 4.6.3).
 *
 * @param purchase if it falls in the first month
 * @param sale if it falls in the last month
 */
public record ValuationPeriod(
    YearMonth first,
    YearMonth last,
    double opening,
    AssetValuation row,
    @Nullable Deal purchase,
    @Nullable Deal sale) {

  public int length() {
    return (int) first.until(last, ChronoUnit.MONTHS) + 1;
  }

  /** The whole period as if it were one month. */
  public AssetMonth total() {
    Flows flows = row.flows();
    Flows.PartTransaction part = flows.part();
    return new AssetMonth(
        opening,
        flows.invested() + price(purchase) + (part == null ? 0 : part.purchased()),
        flows.returned() + price(sale) + (part == null ? 0 : part.sold()),
        flows.distributions(),
        sale == null ? row.equity() : 0);
  }

  public List<AssetMonth> months() {
    int length = length();
    AssetMonth total = total();
    Flows flows = row.flows();
    List<AssetMonth> months = new ArrayList<>(length);
    double value = opening;
    for (int month = 0; month < length; month++) {
      double invested =
          flows.invested() * share(month, length, 0) + (month == 0 ? price(purchase) : 0);
      double returned =
          flows.returned() * share(month, length, 0) + (month == length - 1 ? price(sale) : 0);
      Flows.PartTransaction part = flows.part();
      if (part != null && month == position(part, length)) {
        invested += part.purchased();
        returned += part.sold();
      }
      // The reported value itself, so that rounding cannot carry into the next period.
      double closing =
          month == length - 1
              ? total.closing()
              : value + invested - returned + total.growth() / length;
      months.add(
          new AssetMonth(
              value,
              invested,
              returned,
              flows.distributions() * share(month, length, 0.5),
              closing));
      value = closing;
    }
    return months;
  }

  /**
   * A month's part of a flow, where the month of a purchase or sale has a weight and every other
   * month has 1.
   */
  private double share(int month, int length, double dealWeight) {
    int deals = Math.min(length, (purchase == null ? 0 : 1) + (sale == null ? 0 : 1));
    if (deals == length) {
      return 1.0 / length;
    }
    boolean deal = (purchase != null && month == 0) || (sale != null && month == length - 1);
    return (deal ? dealWeight : 1) / (length - deals + deals * dealWeight);
  }

  /**
   * A load refuses a date outside the period; the bounds only keep the months adding up to {@link
   * #total}.
   */
  private long position(Flows.PartTransaction part, int length) {
    return Math.max(
        0, Math.min(length - 1, first.until(YearMonth.from(part.date()), ChronoUnit.MONTHS)));
  }

  private static double price(@Nullable Deal deal) {
    return deal == null ? 0 : deal.price();
  }
}
