package org.indexops.calculation.index;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How an index is named and quoted to clients.
 *
 * @param decimals the places to which published levels are rounded; no calculation is
 */
public record PublishedAs(
    @Nullable String isin, @Nullable String ticker, @Nullable Integer decimals) {
  public static final PublishedAs NONE = new PublishedAs(null, null, null);

  /** Results print 15 digits, so a half is judged on those and not on a double's last bits. */
  private static final MathContext SURE_DIGITS = new MathContext(15);

  /** An index of the family, or a slice of one, which takes its decimals and has no identifiers. */
  public static PublishedAs of(Family family, IndexId id) {
    PublishedAs slice = NONE;
    for (IndexDefinition index : family.indexes()) {
      PublishedAs own = index.options().publication();
      if (index.id().equals(id)) {
        return own;
      }
      if (!index.options().scope().splits().isEmpty()
          && id.value().startsWith(index.id().value() + "/")) {
        slice = new PublishedAs(null, null, own.decimals());
      }
    }
    return slice;
  }

  /** With exactly its decimals, a half rounded up. Empty if levels are published in full. */
  public Optional<BigDecimal> rounded(double level) {
    return Optional.ofNullable(decimals)
        .map(places -> new BigDecimal(level, SURE_DIGITS).setScale(places, RoundingMode.HALF_UP));
  }

  /** A level as clients get it. */
  public double published(double level) {
    return rounded(level).map(BigDecimal::doubleValue).orElse(level);
  }
}
