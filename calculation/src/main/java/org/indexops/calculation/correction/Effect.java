package org.indexops.calculation.correction;

import java.time.LocalDate;
import java.util.Comparator;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.levels.Variant;

/**
 * The level of one index that a correction moves most.
 *
 * @param firstDay the first day on which any level of the index differs
 */
public record Effect(
    IndexId index,
    LocalDate firstDay,
    LocalDate date,
    SeriesCurrency currency,
    Variant variant,
    double published,
    double corrected) {
  public static final Comparator<Effect> LARGEST_FIRST =
      Comparator.comparingDouble(Effect::size).reversed().thenComparing(Effect::index);

  /**
   * Of the published level, to a millionth, so that rounding cannot keep 50 under a threshold of
   * 50.
   */
  public double basisPoints() {
    double move = (corrected - published) / (published == 0 ? corrected : published);
    return Math.rint(move * 1e10) / 1e6;
  }

  public double size() {
    return Math.abs(basisPoints());
  }
}
