package org.indexops.calculation.index;

import org.indexops.calculation.security.CurrencyCode;
import org.jspecify.annotations.Nullable;

/**
 * The currency of a series of levels. {@link #LOCAL} has none: it leaves out exchange-rate moves.
 */
public record SeriesCurrency(@Nullable CurrencyCode currency) {
  public static final SeriesCurrency USD = new SeriesCurrency(CurrencyCode.USD);
  public static final SeriesCurrency LOCAL = new SeriesCurrency(null);

  public static SeriesCurrency parse(String text) {
    return text.equalsIgnoreCase("LOCAL") ? LOCAL : new SeriesCurrency(CurrencyCode.parse(text));
  }

  @Override
  public String toString() {
    return currency == null ? "LOCAL" : currency.code();
  }
}
