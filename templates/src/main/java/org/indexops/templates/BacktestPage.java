package org.indexops.templates;

import freemarker.core.HTMLOutputFormat;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A back-test's report, with every figure already in words.
 *
 * @param sources what was simulated: one set of definitions, or the two that are compared
 * @param cautions what a reader must know first, such as that an index stopped early
 */
public record BacktestPage(
    String provider,
    LocalDate until,
    List<Source> sources,
    List<String> cautions,
    Table overview,
    List<Section> sections) {
  /** One set of definitions, and where it came from. */
  public record Source(String label, String origin) {}

  /** The first heading is that of the rows' labels. */
  public record Table(List<String> headings, List<Row> rows) {}

  /** {@code bars} has a length from 0 to 1 for each cell, or is empty. */
  public record Row(String label, String note, List<String> cells, List<Double> bars) {
    public Row(String label, List<String> cells) {
      this(label, "", cells, List.of());
    }
  }

  /**
   * One index, or its two definitions side by side.
   *
   * @param basis the series and the period that its figures are for
   * @param composition null for an index that has no members
   */
  public record Section(
      String title,
      String name,
      String basis,
      List<String> definition,
      Table figures,
      Table years,
      Chart levels,
      Chart drawdowns,
      @Nullable Composition composition) {}

  /** What an index holds on its last day, and how much its reviews changed. */
  public record Composition(
      LocalDate day,
      Chart turnoverChart,
      Table turnover,
      Table largest,
      Table sectors,
      Table countries) {}

  /** One file, which fetches nothing. */
  public String html() {
    return new TemplateSet(HTMLOutputFormat.INSTANCE, "charts.ftlh", null)
        .fill("backtest.ftlh", Map.of("report", this))
        .stripLeading();
  }
}
