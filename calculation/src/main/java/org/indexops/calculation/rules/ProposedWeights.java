package org.indexops.calculation.rules;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Workings;
import org.indexops.calculation.rulebook.Field;
import org.indexops.calculation.rulebook.Weighting;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;

/**
 * Fixes what each chosen security's weight will rest on, and works out the weights before and after
 * each limit at the cut-off's prices.
 */
final class ProposedWeights {
  private final RulesIndex rules;
  private final FieldValues fields;
  private final List<Field> factors;

  ProposedWeights(RulesIndex rules, FieldValues fields) {
    this.rules = rules;
    this.fields = fields;
    factors = rules.factors();
  }

  List<Decision> addTo(List<Decision> decisions) {
    Map<SecurityId, Workings.Basis> bases = bases(decisions);
    SortedMap<SecurityId, Double> sizes = new TreeMap<>();
    for (Decision decision : decisions) {
      Workings.Basis basis = bases.get(decision.security());
      DatedTerms terms = decision.terms();
      if (decision.verdict().holdsAfter()
          && basis != null
          && basis.usdPrice() != null
          && terms != null
          && terms.terms().floatShares() > 0) {
        sizes.put(decision.security(), size(basis, terms.terms(), basis.usdPrice()));
      }
    }
    Map<SecurityId, List<Workings.Weight>> weights =
        IndexLimits.weightsAtEachStage(rules.weighting(), fields, sizes);
    return decisions.stream()
        .map(
            decision -> {
              Workings made = workings(decision);
              return decision.with(
                  new Workings(
                      made.screens(),
                      made.rank(),
                      bases.get(decision.security()),
                      weights.getOrDefault(decision.security(), List.of())));
            })
        .toList();
  }

  /** Empty if a value that it needs is missing or not positive. */
  Optional<Workings.Basis> basis(Decision decision, double rankWeight) {
    SecurityId security = decision.security();
    DatedTerms dated = decision.terms();
    double factor = rankWeight;
    for (Field field : factors) {
      factor *=
          Math.max(
              0,
              fields
                  .number(field, security, dated == null ? null : dated.terms())
                  .map(FieldValue::number)
                  .orElse(0.0));
    }
    return factor > 0
        ? Optional.of(
            new Workings.Basis(rules.sizing(), factor, fields.usdPrice(security).orElse(null)))
        : Optional.empty();
  }

  static double size(Workings.Basis basis, Terms terms, double usdPrice) {
    return basis.factor()
        * switch (basis.sizing()) {
          case FLOAT_CAP -> terms.floatShares() * usdPrice;
          case FULL_CAP -> terms.shares() * usdPrice;
          case NONE -> 1;
        };
  }

  static Workings workings(Decision decision) {
    return Objects.requireNonNullElse(decision.workings(), Workings.NONE);
  }

  /** A member that is to leave has one too, for the days on which its market is closed. */
  private Map<SecurityId, Workings.Basis> bases(List<Decision> decisions) {
    Map<SecurityId, Workings.Basis> bases = new HashMap<>();
    if (rules.weighting().by() instanceof Weighting.ByRank byRank) {
      List<Decision> chosen =
          decisions.stream()
              .filter(decision -> decision.verdict().holdsAfter())
              .sorted(
                  Comparator.comparingInt(ProposedWeights::place).thenComparing(Decision::security))
              .toList();
      for (int i = 0; i < chosen.size(); i++) {
        Decision decision = chosen.get(i);
        // An operator may add more than there are weights.
        basis(decision, byRank.weights().get(Math.min(i, byRank.weights().size() - 1)))
            .ifPresent(basis -> bases.put(decision.security(), basis));
      }
    } else {
      decisions.stream()
          .filter(decision -> decision.verdict() != Decision.Verdict.EXCLUDE)
          .forEach(
              decision ->
                  basis(decision, 1).ifPresent(basis -> bases.put(decision.security(), basis)));
    }
    return bases;
  }

  private static int place(Decision decision) {
    Workings.Rank rank = workings(decision).rank();
    return rank == null ? Integer.MAX_VALUE : rank.place();
  }
}
