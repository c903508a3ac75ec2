package org.indexops.calculation.review;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/**
 * How a rulebook came to its decision about one candidate.
 *
 * @param rank null if it was not ranked
 * @param basis null if it cannot be weighted, or is not to be held
 * @param weights before any limit and after each; empty if it is not chosen
 */
public record Workings(
    List<Screened> screens, @Nullable Rank rank, @Nullable Basis basis, List<Weight> weights) {
  public static final Workings NONE = new Workings(List.of(), null, null, List.of());

  /**
   * One screen.
   *
   * @param figure null if the security has no value
   * @param bound such as {@code at least 800}
   */
  public record Screened(String field, @Nullable String figure, String bound, boolean passed) {
    public String describe() {
      return field + " is " + Objects.requireNonNullElse(figure, "missing") + " (" + bound + ")";
    }
  }

  /** Its place, from 1, among the candidates that passed the screens. */
  public record Rank(String field, double figure, int place) {}

  /**
   * What its uncapped weight is in proportion to: a size at the close that prices the review, times
   * a factor that the cut-off fixed.
   *
   * @param usdPrice at the cut-off, for a share as it stood then; null if it had not traded
   */
  public record Basis(Sizing sizing, double factor, @Nullable Double usdPrice) {}

  /** The capitalisation that a weight follows, if any. */
  public enum Sizing implements Coded {
    FLOAT_CAP,
    FULL_CAP,
    NONE
  }

  /**
   * A weight, as a fraction.
   *
   * @param stage {@code uncapped}, or the limit that is applied together with those before it
   */
  public record Weight(String stage, double weight) {}

  public Workings {
    screens = List.copyOf(screens);
    weights = List.copyOf(weights);
  }

  public Workings with(List<Weight> changed) {
    return new Workings(screens, rank, basis, changed);
  }

  /**
   * Such as {@code float_cap is 450 (at least 500): fails; esg_score is 7 (at least 5): passes}.
   */
  public String describeScreens() {
    return screens.stream()
        .map(screen -> screen.describe() + (screen.passed() ? ": passes" : ": fails"))
        .collect(Collectors.joining("; "));
  }

  /** Such as {@code uncapped: 50%; cap 30%: 30%}. */
  public String describeWeights() {
    return weights.stream()
        .map(
            one ->
                one.stage()
                    + ": "
                    + BigDecimal.valueOf(Math.round(one.weight() * 1e10), 8)
                        .stripTrailingZeros()
                        .toPlainString()
                    + "%")
        .collect(Collectors.joining("; "));
  }

  public Optional<Double> uncappedWeight() {
    return weights.stream().map(Weight::weight).findFirst();
  }

  /** After the last limit that could be met. */
  public Optional<Double> cappedWeight() {
    return weights.stream().map(Weight::weight).reduce((earlier, later) -> later);
  }
}
