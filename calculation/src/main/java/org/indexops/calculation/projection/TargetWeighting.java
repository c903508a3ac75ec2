package org.indexops.calculation.projection;

import java.util.HashMap;
import java.util.Map;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.ProForma;
import org.indexops.calculation.review.Workings;
import org.indexops.calculation.rulebook.Rulebook;
import org.indexops.calculation.rulebook.Weighting;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;

/**
 * How far an index's pro-forma weights are those that it will have.
 *
 * @param targets the weights that its rules or its client aim at; empty if prices decide them
 */
public record TargetWeighting(Status status, Map<SecurityId, Double> targets) {
  /** Whether the pro-forma weights can still move with prices. */
  public enum Status implements Coded {
    /** They move until the implementation's close, at which any limits are applied again. */
    INDICATIVE,
    /** They will hold exactly after that close, unless the constituents change first. */
    TARGET,
    /** The targets held at the cut-off's close, and the weights drift from them. */
    DRIFTING
  }

  public static final TargetWeighting INDICATIVE = new TargetWeighting(Status.INDICATIVE, Map.of());

  public TargetWeighting {
    targets = Map.copyOf(targets);
  }

  public static TargetWeighting of(ProjectedReview review, ProForma index) {
    IndexDefinition definition = index.index();
    Map<SecurityId, Workings> chosen = new HashMap<>();
    for (Decision decision : review.part().proposal().of(definition.id())) {
      if (decision.verdict().holdsAfter() && decision.workings() != null) {
        chosen.put(decision.security(), decision.workings());
      }
    }
    if (chosen.isEmpty()) {
      return INDICATIVE;
    }
    Rulebook rulebook = definition.options().rulebook();
    if (rulebook != null && rulebook.weight().pricedOn() == Weighting.PricedOn.CUT_OFF) {
      Map<SecurityId, Double> atCutOff = new HashMap<>();
      // Once one has dropped out, the others' targets are not those that were proposed.
      if (index.after().keySet().equals(chosen.keySet())) {
        chosen.forEach(
            (security, shown) ->
                shown.cappedWeight().ifPresent(weight -> atCutOff.put(security, weight)));
      }
      return new TargetWeighting(Status.DRIFTING, atCutOff);
    }
    boolean fixed =
        chosen.values().stream()
                .allMatch(
                    shown ->
                        shown.basis() == null || shown.basis().sizing() == Workings.Sizing.NONE)
            && index.after().keySet().containsAll(review.constituents(definition.id()));
    return fixed ? new TargetWeighting(Status.TARGET, index.after()) : INDICATIVE;
  }
}
