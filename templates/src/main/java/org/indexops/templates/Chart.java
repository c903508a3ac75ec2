package org.indexops.templates;

import freemarker.core.HTMLOutputFormat;
import java.util.List;
import java.util.Map;

/**
 * A chart that is drawn as inline SVG, with no script and no style sheet.
 *
 * @param description for someone who cannot see it
 */
public record Chart(
    String description, int width, int height, Scale across, Scale up, List<Series> series) {
  /**
   * What an axis's numbers are: epoch days, plain numbers, fractions shown in percent, or positive
   * numbers on a scale of powers of ten.
   */
  public enum Scale {
    DAYS,
    NUMBER,
    PERCENT,
    LOGARITHMIC
  }

  /** Dashes tell lines apart in black and white. An area and bars start from zero. */
  public enum Style {
    LINE,
    DASHED,
    DOTTED,
    AREA,
    BARS
  }

  public record Point(double x, double y) {}

  /** Its points are in order of x, and its colour is as in CSS. */
  public record Series(String label, Style style, String colour, List<Point> points) {}

  /** Markup for a page of another template set. Its text is escaped. */
  public String svg() {
    return new TemplateSet(HTMLOutputFormat.INSTANCE, "charts.ftlh", null)
        .fill("chart.ftlh", Map.of("chart", this));
  }

  public ChartLayout layout() {
    return new ChartLayout(this);
  }
}
