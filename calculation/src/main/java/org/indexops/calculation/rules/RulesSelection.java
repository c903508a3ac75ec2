package org.indexops.calculation.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Workings;
import org.indexops.calculation.rulebook.Condition;
import org.indexops.calculation.rulebook.Field;
import org.indexops.calculation.rulebook.Screen;
import org.indexops.calculation.rulebook.Select;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.jspecify.annotations.Nullable;

/** Screens and ranks an index's candidates, as of one close. */
final class RulesSelection {
  private final IndexDay index;
  private final RulesIndex rules;
  private final FieldValues fields;
  private final Screens screens;
  private final List<Field> factors;
  private final boolean takesUnpriced;
  private final Reason passes;

  RulesSelection(IndexDay index, FieldValues fields) {
    this.index = index;
    this.fields = fields;
    rules = RulesIndex.of(index);
    screens = new Screens(rules.rulebook().screens(), fields);
    factors = rules.factors();
    takesUnpriced = rules.takesLateEntrants();
    IndexId parent = index.definition().parent();
    String source = parent == null ? "Is listed" : "Is in " + parent;
    passes =
        RulebookRule.SCREEN.because(
            rules.rulebook().screens().isEmpty() ? source : source + ", and passes every screen");
  }

  /** One for each candidate and each member, without weights. */
  List<Decision> decide(Candidates candidates) {
    List<Decision> decisions = new ArrayList<>();
    candidates
        .terms()
        .forEach((security, terms) -> decisions.add(screen(security, terms.orElse(null))));
    Select select = rules.rulebook().select();
    if (select != null) {
      rank(select, decisions);
    }
    for (Holding member : index.book().members()) {
      if (!candidates.terms().containsKey(member.security())) {
        decisions.add(
            new Decision(
                member.security(), Decision.Verdict.DELETE, null, noCandidate(), Workings.NONE));
      }
    }
    return decisions;
  }

  /** Chooses a security if it passes the screens and can be ranked and weighted. */
  Decision screen(SecurityId security, @Nullable Terms terms) {
    boolean member = index.book().holds(security);
    List<Workings.Screened> results = screens.apply(security, terms, member);
    Optional<Reason> objection =
        takesUnpriced || fields.listed(security).isPresent()
            ? failed(results, security, terms, member).or(() -> unusable(security, terms))
            : Optional.of(
                RulebookRule.NOT_A_CANDIDATE.because("Has no row or no price by " + fields.day()));
    return new Decision(
        security,
        Decision.Verdict.of(member, objection.isEmpty()),
        terms == null ? null : new DatedTerms(fields.day(), terms),
        objection.orElse(passes),
        new Workings(results, null, null, List.of()));
  }

  private Reason noCandidate() {
    IndexId parent = index.definition().parent();
    return RulebookRule.NOT_A_CANDIDATE.because(
        parent == null
            ? "Not listed at the cut-off"
            : (rules.reviewedWithParent()
                    ? "Not in %s after its review"
                    : "Not in %s at the cut-off")
                .formatted(parent));
  }

  private Optional<Reason> failed(
      List<Workings.Screened> results, SecurityId security, @Nullable Terms terms, boolean member) {
    for (int i = 0; i < results.size(); i++) {
      if (!results.get(i).passed()) {
        Screen screen = rules.rulebook().screens().get(i);
        Condition condition = member ? screen.forMembers() : screen.condition();
        Double bound = null;
        if (condition instanceof Condition.AtLeast least) {
          bound = least.bound();
        } else if (condition instanceof Condition.AtMost most) {
          bound = most.bound();
        }
        Double figure =
            bound == null
                ? null
                : fields.of(screen.field(), security, terms).map(FieldValue::number).orElse(null);
        return Optional.of(
            new Reason(
                RulebookRule.SCREEN.code(),
                "Fails a screen: " + results.get(i).describe(),
                figure,
                figure == null ? null : bound));
      }
    }
    return Optional.empty();
  }

  private Optional<Reason> unusable(SecurityId security, @Nullable Terms terms) {
    if (terms != null && terms.floatShares() == 0) {
      return Optional.of(RulebookRule.NO_WEIGHT.because("Has a FIF of 0, so it cannot be held"));
    }
    for (Field field : factors) {
      Optional<FieldValue> value = fields.number(field, security, terms);
      if (value.map(FieldValue::number).orElse(0.0) <= 0) {
        return Optional.of(
            RulebookRule.NO_WEIGHT.because(
                "Cannot be weighted: "
                    + field.code()
                    + " is "
                    + value.map(FieldValue::text).orElse("missing")));
      }
    }
    Select select = rules.rulebook().select();
    return select != null && fields.number(select.rankBy(), security, terms).isEmpty()
        ? Optional.of(
            RulebookRule.RANK.because(
                "Cannot be ranked: " + select.rankBy().code() + " is missing"))
        : Optional.empty();
  }

  private void rank(Select select, List<Decision> decisions) {
    List<RankedSelection.Entrant> entrants =
        decisions.stream()
            .filter(decision -> decision.verdict().holdsAfter())
            .map(
                decision ->
                    new RankedSelection.Entrant(
                        decision.security(),
                        fields
                            .number(
                                select.rankBy(),
                                decision.security(),
                                requireNonNull(decision.terms()).terms())
                            .orElseThrow(),
                        decision.verdict() == Decision.Verdict.KEEP))
            .toList();
    Map<SecurityId, RankedSelection.Outcome> outcomes =
        RankedSelection.of(select, fields, entrants);
    decisions.replaceAll(
        decision -> {
          RankedSelection.Outcome outcome = outcomes.get(decision.security());
          return outcome == null
              ? decision
              : new Decision(
                  decision.security(),
                  Decision.Verdict.of(decision.verdict() == Decision.Verdict.KEEP, outcome.taken()),
                  decision.terms(),
                  outcome.reason(),
                  new Workings(
                      requireNonNull(decision.workings()).screens(),
                      outcome.rank(),
                      null,
                      List.of()));
        });
  }
}
