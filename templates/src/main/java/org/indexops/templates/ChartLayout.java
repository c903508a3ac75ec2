package org.indexops.templates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where a chart's marks go, in pixels from its top left corner. */
public final class ChartLayout {
  private static final int LEFT = 46;
  private static final int RIGHT = 26;
  private static final int TOP = 30;
  private static final int BOTTOM = 22;
  private static final double WIDEST_BAR = 14;

  /** A label on an axis. */
  public record Mark(double at, String label) {}

  /** A series as an SVG path, and where its entry in the legend starts. */
  public record Trace(Chart.Series series, String path, double legendAt) {}

  private final Chart chart;
  private final ChartAxis across;
  private final ChartAxis up;

  ChartLayout(Chart chart) {
    this.chart = chart;
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    for (Chart.Series series : chart.series()) {
      series
          .points()
          .forEach(
              point -> {
                xs.accept(point.x());
                ys.accept(point.y());
              });
      if (series.style() == Chart.Style.AREA || series.style() == Chart.Style.BARS) {
        ys.accept(0);
      }
    }
    boolean empty = xs.getCount() == 0;
    // The outer bars need room beside the axis.
    double margin = bars().isEmpty() || empty ? 0 : Math.max(1, (xs.getMax() - xs.getMin()) * 0.03);
    across =
        ChartAxis.of(
            chart.across(), empty ? 0 : xs.getMin() - margin, empty ? 0 : xs.getMax() + margin);
    up = ChartAxis.of(chart.up(), empty ? 0 : ys.getMin(), empty ? 0 : ys.getMax());
  }

  public int left() {
    return LEFT;
  }

  public int right() {
    return chart.width() - RIGHT;
  }

  public int bottom() {
    return chart.height() - BOTTOM;
  }

  public List<Mark> marksAcross() {
    return across.ticks().stream().map(tick -> new Mark(x(tick.value()), tick.label())).toList();
  }

  public List<Mark> marksUp() {
    return up.ticks().stream().map(tick -> new Mark(y(tick.value()), tick.label())).toList();
  }

  public List<Trace> traces() {
    List<Trace> traces = new ArrayList<>();
    double legendAt = LEFT;
    for (Chart.Series series : chart.series()) {
      traces.add(
          new Trace(
              series,
              series.style() == Chart.Style.BARS ? barPath(series) : linePath(series),
              legendAt));
      legendAt += 44 + 6.8 * series.label().length();
    }
    return traces;
  }

  private String linePath(Chart.Series series) {
    StringBuilder path = new StringBuilder();
    List<Chart.Point> points = series.points();
    for (Chart.Point point : thinned(points)) {
      path.append(path.isEmpty() ? 'M' : 'L')
          .append(pixel(x(point.x())))
          .append(' ')
          .append(pixel(y(point.y())));
    }
    if (series.style() == Chart.Style.AREA && !points.isEmpty()) {
      path.append('V')
          .append(pixel(y(0)))
          .append('H')
          .append(pixel(x(points.get(0).x())))
          .append('Z');
    }
    return path.toString();
  }

  /**
   * The ends, and the lowest and highest point of each two pixels, so no peak or trough is lost.
   */
  private List<Chart.Point> thinned(List<Chart.Point> points) {
    if (points.size() <= chart.width()) {
      return points;
    }
    Comparator<Chart.Point> byHeight = Comparator.comparingDouble(Chart.Point::y);
    Stream<Chart.Point> extremes =
        points.stream()
            .collect(Collectors.groupingBy(point -> (int) (x(point.x()) / 2)))
            .values()
            .stream()
            .flatMap(
                near ->
                    Stream.of(Collections.min(near, byHeight), Collections.max(near, byHeight)));
    return Stream.concat(extremes, Stream.of(points.get(0), points.get(points.size() - 1)))
        .distinct()
        .sorted(Comparator.comparingDouble(Chart.Point::x))
        .toList();
  }

  private String barPath(Chart.Series series) {
    List<Chart.Series> bars = bars();
    int most = bars.stream().mapToInt(one -> one.points().size()).max().orElse(0);
    double width = Math.min(WIDEST_BAR, 0.7 * (right() - LEFT) / (Math.max(1, most) * bars.size()));
    double shift = (bars.indexOf(series) - bars.size() / 2.0) * width;
    return series.points().stream()
        .map(
            point ->
                "M%s %sV%sh%sV%sZ"
                    .formatted(
                        pixel(x(point.x()) + shift),
                        pixel(y(0)),
                        pixel(y(point.y())),
                        pixel(width),
                        pixel(y(0))))
        .collect(Collectors.joining());
  }

  private List<Chart.Series> bars() {
    return chart.series().stream().filter(series -> series.style() == Chart.Style.BARS).toList();
  }

  private double x(double value) {
    return LEFT + across.share(value) * (right() - LEFT);
  }

  private double y(double value) {
    return bottom() - up.share(value) * (bottom() - TOP);
  }

  private static double pixel(double exact) {
    return Math.rint(exact * 10) / 10;
  }
}
