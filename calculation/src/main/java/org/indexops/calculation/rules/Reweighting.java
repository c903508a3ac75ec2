package org.indexops.calculation.rules;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.indexops.calculation.capping.Capped;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Workings;
import org.indexops.calculation.rulebook.Weighting;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;

/** Gives an index's members their weights, at a close at which its decisions take effect. */
final class Reweighting {
  /**
   * One security to weight.
   *
   * @param size in proportion to its uncapped weight
   * @param growth of its value since the close at which the weights hold
   */
  private record Line(double size, double growth) {}

  private final IndexDay index;
  private final Weighting weighting;
  private final FieldValues atCutOff;
  private final Map<SecurityId, Decision> decisions;
  private final Valuation market;
  private SortedMap<SecurityId, Double> uncapped = new TreeMap<>();

  Reweighting(IndexDay index, FieldValues atCutOff, Map<SecurityId, Decision> decisions) {
    this.index = index;
    this.atCutOff = atCutOff;
    this.decisions = decisions;
    weighting = RulesIndex.of(index).weighting();
    market = index.market().holding(index.book()::holds);
  }

  /**
   * Returns why the members cannot be weighted, if they cannot.
   *
   * @param absent those chosen whose lack must not stop a review that a closed market has split
   */
  Optional<String> apply(List<SecurityId> absent) {
    SortedMap<SecurityId, Line> lines = members();
    if (lines.isEmpty()) {
      return absent.isEmpty() ? Optional.of("no security is chosen") : Optional.empty();
    }
    Optional<String> unmet = hold(lines);
    if (unmet.isPresent() && !absent.isEmpty()) {
      absent.forEach(
          security ->
              line(security, market.known(security)).ifPresent(line -> lines.put(security, line)));
      if (hold(lines).isEmpty()) {
        index
            .book()
            .warn(
                Warning.Kind.WEIGHT_ABOVE_MAXIMUM,
                "%s is over its limits, since it lacks some securities of a postponed review: %s."
                    .formatted(index.id(), unmet.get()));
        return Optional.empty();
      }
    }
    return unmet;
  }

  /** What {@link #apply} gave each security, before any limit and after each. */
  Map<SecurityId, List<Workings.Weight>> stages() {
    return IndexLimits.weightsAtEachStage(weighting, atCutOff, uncapped);
  }

  /** The close at whose prices the weights hold. */
  LocalDate weightedOn() {
    return weighting.pricedOn() == Weighting.PricedOn.CUT_OFF ? atCutOff.day() : index.day();
  }

  private Optional<String> hold(SortedMap<SecurityId, Line> lines) {
    uncapped = new TreeMap<>();
    lines.forEach((security, line) -> uncapped.put(security, line.size()));
    IndexLimits limits = new IndexLimits(weighting, atCutOff, lines.keySet());
    Capped capped = limits.applyAll(lines.values().stream().mapToDouble(Line::size).toArray());
    if (!(capped instanceof Capped.Met met)) {
      return Optional.of(limits.explain(capped));
    }
    Map<SecurityId, Double> weights = new HashMap<>();
    lines.forEach(
        (security, line) -> weights.put(security, met.weights()[weights.size()] * line.growth()));
    TargetWeights.hold(index, weights);
    return Optional.empty();
  }

  /**
   * One that the rules give no weight, and that must stay for now, starts from the weight it has.
   */
  private SortedMap<SecurityId, Line> members() {
    SortedMap<SecurityId, Line> lines = new TreeMap<>();
    List<SecurityId> unruled = new ArrayList<>();
    for (Holding member : index.book().members()) {
      if (member.terms().floatShares() > 0 && market.usdPrice(member.security()) > 0) {
        line(member.security(), member.terms())
            .ifPresentOrElse(
                line -> lines.put(member.security(), line), () -> unruled.add(member.security()));
      }
    }
    if (!unruled.isEmpty()) {
      Map<SecurityId, Double> present = index.book().opening().weights(index.market());
      double ruled = lines.values().stream().mapToDouble(Line::size).sum();
      double left =
          1 - unruled.stream().mapToDouble(security -> present.getOrDefault(security, 0.0)).sum();
      // If they are all that the index held, they keep half of it.
      double scale = ruled == 0 ? 1 : ruled / (left > 1e-9 ? left : 1);
      unruled.stream()
          .filter(security -> present.getOrDefault(security, 0.0) > 0)
          .forEach(
              security ->
                  lines.put(security, new Line(requireNonNull(present.get(security)) * scale, 1)));
    }
    return lines;
  }

  private Optional<Line> line(SecurityId security, Terms held) {
    Decision decision = decisions.get(security);
    Workings.Basis basis = decision == null ? null : ProposedWeights.workings(decision).basis();
    if (decision == null || basis == null) {
      return Optional.empty();
    }
    double price = market.usdPrice(security);
    Double then = basis.usdPrice();
    DatedTerms dated = decision.terms();
    if (weighting.pricedOn() == Weighting.PricedOn.IMPLEMENTATION
        || then == null
        || dated == null
        || dated.terms().floatShares() == 0) {
      return Optional.of(new Line(ProposedWeights.size(basis, held, price), 1));
    }
    double size = ProposedWeights.size(basis, dated.terms(), then);
    double growth =
        basis.sizing() == Workings.Sizing.NONE
            ? KeptShares.since(atCutOff.day(), security, market)
                / market.waitingFactor(security)
                * price
                / then
            : ProposedWeights.size(basis, market.current(security, dated), price) / size;
    return Optional.of(new Line(size, growth)).filter(line -> growth > 0);
  }
}
