package org.indexops.calculation.index;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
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

  /** By id. A slice takes its definition's decimals, and has no identifiers. */
  public static Function<IndexId, PublishedAs> in(Family family) {
    Map<IndexId, PublishedAs> defined =
        family.indexes().stream()
            .collect(Collectors.toMap(IndexDefinition::id, index -> index.options().publication()));
    List<IndexDefinition> splits =
        family.indexes().stream()
            .filter(index -> !index.options().scope().splits().isEmpty())
            .toList();
    return id ->
        Objects.requireNonNullElseGet(
            defined.get(id),
            () ->
                splits.stream()
                    .filter(split -> id.value().startsWith(split.id().value() + "/"))
                    .findFirst()
                    .map(
                        split ->
                            new PublishedAs(null, null, split.options().publication().decimals()))
                    .orElse(NONE));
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
