package org.indexops.reports.explain;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.levels.Variant;
import org.indexops.db.evidence.InputLine;
import org.jspecify.annotations.Nullable;

/**
 * Why one series moved on one day.
 *
 * @param firstPublished the day's levels before they were restated; null if they never were
 * @param move in basis points; the parts sum to it, but for {@code unexplained}
 * @param unexplained nothing but rounding, unless the store was altered
 * @param parts the largest first
 * @param batch of the inputs that the close saw
 * @param overlay what an overlay has in place of parts and rates; null for any other index
 */
public record LevelExplanation(
    String index,
    LocalDate date,
    String currency,
    Variants previous,
    Variants level,
    @Nullable Variants firstPublished,
    @Nullable Integer correction,
    Variants move,
    Variants unexplained,
    List<Part> parts,
    List<Rate> rates,
    long batch,
    int definition,
    @Nullable OverlayTerms overlay) {
  /** One figure for each variant. Those that an overlay does not have are null. */
  public record Variants(@Nullable Double price, @Nullable Double gross, @Nullable Double net) {

    /** For the variants that a series has. */
    static Variants of(Level series, ToDoubleFunction<Variant> figure) {
      Function<Variant, @Nullable Double> published =
          variant -> series.variants().contains(variant) ? figure.applyAsDouble(variant) : null;
      return new Variants(
          published.apply(Variant.PRICE),
          published.apply(Variant.GROSS),
          published.apply(Variant.NET));
    }

    /** 0 for one that the series does not have. */
    public double get(Variant variant) {
      Double figure =
          switch (variant) {
            case PRICE -> price;
            case GROSS -> gross;
            case NET -> net;
          };
      return figure == null ? 0 : figure;
    }

    /** The figures' sum, whatever their signs. */
    public double size() {
      return Stream.of(Variant.values()).mapToDouble(variant -> Math.abs(get(variant))).sum();
    }
  }

  /**
   * One constituent's contribution, in basis points.
   *
   * @param events its events of the day, and the tax on any dividend
   */
  public record Part(
      String security,
      String name,
      double indexShares,
      double weight,
      Variants basisPoints,
      Priced before,
      Priced after,
      List<Evidence> events) {}

  /**
   * A date before the day means that it was carried forward. It has no source if an event set it.
   */
  public record Priced(double price, String currency, LocalDate date, @Nullable InputLine source) {}

  /** In units per US dollar. {@code carriedFrom} is set if {@code after} is an earlier day's. */
  public record Rate(
      String currency,
      double before,
      @Nullable InputLine beforeSource,
      double after,
      @Nullable InputLine afterSource,
      @Nullable LocalDate carriedFrom) {}
}
