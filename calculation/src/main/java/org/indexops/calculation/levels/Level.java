package org.indexops.calculation.levels;

import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.SeriesCurrency;
import org.jspecify.annotations.Nullable;

/**
 * One index's variants in one currency on one day.
 *
 * @param marketValue of the holdings that earned the day's return; over a level it gives the
 *     divisor. {@code LOCAL} has none, nor has an overlay
 * @param only an overlay's one variant, whose level all three figures then hold
 */
public record Level(
    IndexId index,
    LocalDate date,
    SeriesCurrency currency,
    double price,
    double gross,
    double net,
    @Nullable Double marketValue,
    @Nullable Variant only) {

  private static final List<Variant> ALL = List.of(Variant.values());

  /** With all three variants. */
  public Level(
      IndexId index,
      LocalDate date,
      SeriesCurrency currency,
      double price,
      double gross,
      double net,
      @Nullable Double marketValue) {
    this(index, date, currency, price, gross, net, marketValue, null);
  }

  /** An overlay's. */
  public static Level single(
      IndexId index, LocalDate date, SeriesCurrency currency, Variant variant, double level) {
    return new Level(index, date, currency, level, level, level, null, variant);
  }

  /** Those that are published. */
  public List<Variant> variants() {
    return only == null ? ALL : List.of(only);
  }

  /** Null for a variant that is not published. */
  public @Nullable Double published(Variant variant) {
    return only == null || only == variant ? of(variant) : null;
  }

  public double of(Variant variant) {
    return switch (variant) {
      case PRICE -> price;
      case GROSS -> gross;
      case NET -> net;
    };
  }

  public @Nullable Double divisor(Variant variant) {
    return marketValue == null || marketValue == 0 || of(variant) == 0
        ? null
        : marketValue / of(variant);
  }
}
