package org.indexops.ops.web.console;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.indexops.calculation.holding.MarketSizing;
import org.indexops.calendars.market.Country;
import org.indexops.ops.web.table.Words;
import org.indexops.templates.Chart;
import org.jspecify.annotations.Nullable;

/**
 * One market on a GIMI review's page. Sizes are in millions of US dollars.
 *
 * @param chart SVG; null for a market with no investable company
 */
public record MarketPanel(
    String anchor, String name, String minimumSize, List<Row> rows, @Nullable String chart) {
  private static final double MILLION = 1e6;

  public record Row(
      String segment,
      String reference,
      String range,
      String before,
      String after,
      String cutoff,
      String coverage,
      String basis) {}

  static MarketPanel of(MarketSizing market) {
    // Any other name is that of a group of countries.
    String name =
        market.market().length() == 2
            ? new Country(market.market()).englishName()
            : market.market();
    List<Chart.Point> curve =
        market.curve().stream()
            .filter(point -> point.fullCap() > 0)
            .map(point -> new Chart.Point(point.fullCap() / MILLION, point.coverage()))
            .sorted(
                Comparator.comparingDouble(Chart.Point::x).thenComparingDouble(point -> -point.y()))
            .toList();
    return new MarketPanel(
        "market-" + market.market().replace(' ', '-'),
        name,
        millions(market.minimumSize()),
        market.segments().stream().map(MarketPanel::row).toList(),
        curve.isEmpty() ? null : chart(name, curve, market.segments()).svg());
  }

  private static Row row(MarketSizing.SegmentSizing at) {
    return new Row(
        at.title(),
        millions(at.reference()),
        millions(at.rangeLow()) + "–" + millions(at.rangeHigh()),
        String.format(Locale.ROOT, "%,d", at.companiesBefore()),
        String.format(Locale.ROOT, "%,d", at.companiesAfter()),
        millions(at.cutoff()),
        Words.percent(at.coverage(), 2),
        at.basis());
  }

  /** Each cutoff is a line up to its coverage, standing on its range. */
  private static Chart chart(
      String name, List<Chart.Point> curve, List<MarketSizing.SegmentSizing> segments) {
    List<Chart.Series> series = new ArrayList<>();
    series.add(new Chart.Series("Coverage", Chart.Style.LINE, "currentColor", curve));
    for (MarketSizing.SegmentSizing at : segments) {
      double cutoff = at.cutoff() / MILLION;
      series.add(
          new Chart.Series(
              at.title(),
              Chart.Style.LINE,
              switch (at.segment()) {
                case LARGE -> "#3b7fc4";
                case MID, STANDARD -> "#c77c11";
                case SMALL, IMI -> "#2f9668";
              },
              List.of(
                  new Chart.Point(at.rangeLow() / MILLION, 0),
                  new Chart.Point(at.rangeHigh() / MILLION, 0),
                  new Chart.Point(cutoff, 0),
                  new Chart.Point(cutoff, at.coverage()))));
    }
    return new Chart(
        "Cumulative coverage against company size in " + name,
        480,
        210,
        Chart.Scale.LOGARITHMIC,
        Chart.Scale.PERCENT,
        series);
  }

  private static String millions(double usd) {
    return String.format(Locale.ROOT, usd < 10 * MILLION ? "%,.2f" : "%,.0f", usd / MILLION);
  }
}
