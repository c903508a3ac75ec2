package org.indexops.calculation.privateassets.publication;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.calculation.index.PublishedAs;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.security.CurrencyCode;

/**
 * One quarter's figures.
 *
 * @param frozen whether it repeats the months of the publication before, instead of calculating
 *     them again
 * @param currency of its amounts
 * @param months the whole history, by segment and month
 */
public record Publication(
    Quarter quarter,
    LocalDate date,
    boolean frozen,
    CurrencyCode currency,
    List<SeriesMonth> months,
    List<Performance> performance,
    List<MarketFigure> market) {

  /** The rows of the quarter's last month. */
  public List<SeriesMonth> latest() {
    return months.stream().filter(row -> row.month().equals(quarter.lastMonth())).toList();
  }

  /** With its levels as clients get them. Nothing may be calculated from the result. */
  public Publication quoted(PublishedAs as) {
    return new Publication(
        quarter,
        date,
        frozen,
        currency,
        months.stream().map(row -> quoted(row, as)).toList(),
        performance,
        market);
  }

  private static SeriesMonth quoted(SeriesMonth row, PublishedAs as) {
    SeriesMonth.Returns full = row.returns();
    return full == null
        ? row
        : new SeriesMonth(
            row.segment(),
            row.month(),
            new SeriesMonth.Returns(
                full.total(),
                full.capitalGrowth(),
                full.income(),
                as.published(full.level()),
                full.quarterly(),
                full.annual()),
            null);
  }

  public Optional<Double> figure(PrivateSegment segment, MarketFigure.Measure measure) {
    return market.stream()
        .filter(figure -> figure.segment().equals(segment) && figure.measure() == measure)
        .findFirst()
        .map(MarketFigure::value);
  }
}
