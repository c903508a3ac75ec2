package org.indexops.ops.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.levels.Variant;
import org.indexops.db.evidence.InputLine;
import org.indexops.reports.explain.LevelExplanation;
import org.indexops.reports.explain.LevelExplanation.Part;
import org.indexops.reports.explain.LevelExplanation.Priced;
import org.indexops.reports.explain.LevelExplanation.Variants;
import org.indexops.reports.explain.OverlayTerms;
import org.jspecify.annotations.Nullable;

/** Words the explanation of a level's move. */
final class LevelText {
  private static final double ROUNDING = 1e-5;

  private LevelText() {}

  static List<String> lines(LevelExplanation day, int top) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s in %s on %s, from batch %s under version %s of its definition"
            .formatted(day.index(), day.currency(), day.date(), day.batch(), day.definition()));
    lines.add("");
    lines.add("%-44s%14s%14s%14s".formatted("", "price", "gross", "net"));
    lines.add(row("Previous level", "%14.6f", day.previous()));
    lines.add(
        row(
            day.firstPublished() == null
                ? "Level"
                : "Level, as restated by correction " + day.correction(),
            "%14.6f",
            day.level()));
    if (day.firstPublished() != null) {
      lines.add(row("First published", "%14.6f", day.firstPublished()));
    }
    lines.add(row("Move, in basis points", "%+14.3f", day.move()));
    lines.add("");
    if (day.overlay() != null) {
      lines.addAll(terms(day.overlay()));
    }
    List<Part> rest = new ArrayList<>();
    for (int rank = 0; rank < day.parts().size(); rank++) {
      Part part = day.parts().get(rank);
      if (rank >= top && part.events().isEmpty()) {
        rest.add(part);
        continue;
      }
      lines.add(
          row(
              String.format(
                  Locale.ROOT,
                  "%s %.24s, %.2f%%",
                  part.security(),
                  part.name(),
                  part.weight() * 100),
              "%+14.3f",
              part.basisPoints()));
      lines.add("    from " + price(part.before()));
      lines.add(
          "    to   "
              + price(part.after())
              + (part.after().date().isBefore(day.date()) ? ", carried forward" : ""));
      part.events()
          .forEach(event -> lines.add("    %s (%s)".formatted(event.fact(), event.source())));
    }
    if (!rest.isEmpty()) {
      lines.add(
          row(
              rest.size() + " others",
              "%+14.3f",
              new Variants(
                  sum(rest, Variant.PRICE), sum(rest, Variant.GROSS), sum(rest, Variant.NET))));
    }
    Variants left = day.unexplained();
    if (left.size() > ROUNDING) {
      lines.add(row("NOT EXPLAINED: run audit replicate", "%+14.3f", left));
    }
    day.rates()
        .forEach(
            rate ->
                lines.add(
                    "%s per USD: from %s%s to %s%s%s"
                        .formatted(
                            rate.currency(),
                            plain(rate.before()),
                            source(rate.beforeSource()),
                            plain(rate.after()),
                            source(rate.afterSource()),
                            rate.carriedFrom() == null
                                ? ""
                                : ", carried forward from " + rate.carriedFrom())));
    return lines;
  }

  private static List<String> terms(OverlayTerms overlay) {
    List<String> lines = new ArrayList<>(List.of(overlay.formula(), ""));
    overlay
        .terms()
        .forEach(
            term ->
                lines.add(
                    "%-12s%18s  %s".formatted(term.symbol(), plain(term.value()), term.meaning())));
    if (!overlay.hedges().isEmpty()) {
      lines.add("");
      lines.add(
          "%-4s%14s%14s%14s%14s%14s%14s%14s"
              .formatted("", "w", "S(m)", "F(m)", "S(t)", "F(t)", "I(t)", "gain"));
      overlay
          .hedges()
          .forEach(
              leg ->
                  lines.add(
                      String.format(
                          Locale.ROOT,
                          "%-4s%14.8f%14.8g%14.8g%14.8g%14.8g%14.8g%+14.8f",
                          leg.currency(),
                          leg.weight(),
                          leg.baseSpot(),
                          leg.baseForward(),
                          leg.spot(),
                          leg.forward(),
                          leg.oddDaysForward(),
                          leg.gain())));
      lines.add("");
    }
    overlay.inputs().forEach(row -> lines.add("%s (%s)".formatted(row.fact(), row.source())));
    return lines;
  }

  static String plain(double number) {
    return new BigDecimal(number, new MathContext(12)).stripTrailingZeros().toPlainString();
  }

  private static double sum(List<Part> parts, Variant variant) {
    return parts.stream().mapToDouble(part -> part.basisPoints().get(variant)).sum();
  }

  private static String row(String label, String format, Variants figures) {
    return "%-44s".formatted(label)
        + Stream.of(figures.price(), figures.gross(), figures.net())
            .map(
                figure ->
                    figure == null ? " ".repeat(14) : String.format(Locale.ROOT, format, figure))
            .collect(Collectors.joining())
            .stripTrailing();
  }

  private static String price(Priced priced) {
    return "%s %s on %s%s"
        .formatted(
            plain(priced.price()),
            priced.currency(),
            priced.date(),
            priced.source() == null ? ", set by an event" : source(priced.source()));
  }

  private static String source(@Nullable InputLine line) {
    return line == null ? "" : " (" + line + ")";
  }
}
