package org.indexops.calculation.rulebook;

import java.util.List;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/**
 * How the selected securities are weighted. Weights and limits are fractions.
 *
 * @param tilt multiplies the uncapped weights
 * @param cap the limit on each company
 */
public record Weighting(
    Basis by,
    @Nullable Field tilt,
    @Nullable Double cap,
    List<GroupCap> groupCaps,
    @Nullable Concentration concentration,
    PricedOn pricedOn) {
  public static final Weighting FLOAT_CAP = uncapped(new ByField(StandardField.FLOAT_CAP));

  /** What the uncapped weights are in proportion to. */
  public sealed interface Basis {}

  /** A capitalisation, or any other number. */
  public record ByField(Field field) implements Basis {}

  public record Equal() implements Basis {}

  /** One weight for each of the selection's count, best rank first. They add up to 1. */
  public record ByRank(List<Double> weights) implements Basis {
    public ByRank {
      weights = List.copyOf(weights);
    }
  }

  /** The limit on all the securities that share one value of a field. */
  public record GroupCap(Field field, double cap) {}

  /** The companies that each weigh more than {@code above} come to at most {@code together}. */
  public record Concentration(double above, double together) {}

  /** The close at which the weights hold exactly. */
  public enum PricedOn implements Coded {
    IMPLEMENTATION,
    CUT_OFF
  }

  public Weighting {
    groupCaps = List.copyOf(groupCaps);
  }

  public static Weighting uncapped(Basis by) {
    return new Weighting(by, null, null, List.of(), null, PricedOn.IMPLEMENTATION);
  }
}
