package org.indexops.calculation.review;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.indexops.calculation.fif.Fif;
import org.indexops.calculation.holding.Rule;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.methodology.Methodologies;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.cycle.ReviewDates;
import org.jspecify.annotations.Nullable;

/** An operator's override of one decision. Indexes derived from this one then decide afresh. */
public record Amendment(
    IndexId index,
    SecurityId security,
    Action action,
    @Nullable Fif fif,
    String reason,
    @Nullable Double shares) {

  /** One that sets no shares. */
  public Amendment(
      IndexId index, SecurityId security, Action action, @Nullable Fif fif, String reason) {
    this(index, security, action, fif, reason, null);
  }

  /** {@code UNDO} withdraws the earlier amendments of the same security. */
  public enum Action implements Coded {
    KEEP,
    DROP,
    ADD,
    SET_FIF,
    UNDO,
    SET_SHARES;

    /** Whether it changes a FIF or a number of shares, and no membership. */
    public boolean isUpdate() {
      return this == SET_FIF || this == SET_SHARES;
    }
  }

  private enum Rules implements Rule {
    OPERATOR_AMENDMENT
  }

  static List<Decision> apply(
      List<Amendment> amendments, List<Decision> decisions, IndexDay index, ReviewDates review) {
    return amendments.isEmpty()
        ? decisions
        : Methodologies.of(index.definition()).amend(index, review, decisions, amendments);
  }

  /** Whether an operator made a decision. */
  public static boolean made(Decision decision) {
    return decision.reason().rule().equals(Rules.OPERATOR_AMENDMENT.code());
  }

  /** Applies an index's own amendments, oldest first, to its decisions. */
  public static List<Decision> applyOwn(
      List<Amendment> amendments, List<Decision> decisions, IndexDay index, ReviewDates review) {
    if (amendments.stream().noneMatch(amendment -> amendment.index().equals(index.id()))) {
      return decisions;
    }
    Map<SecurityId, Decision> byRule =
        decisions.stream().collect(Collectors.toMap(Decision::security, decision -> decision));
    Map<SecurityId, Decision> amended = new HashMap<>(byRule);
    for (Amendment amendment : amendments) {
      if (amendment.index().equals(index.id())) {
        amended.compute(
            amendment.security(),
            (security, before) ->
                amendment.action() == Action.UNDO
                    ? byRule.get(security)
                    : amendment.applyTo(before, index, review));
      }
    }
    return List.copyOf(amended.values());
  }

  private Decision applyTo(@Nullable Decision before, IndexDay index, ReviewDates review) {
    boolean member = index.book().holds(security);
    Decision.Verdict verdict =
        switch (action) {
          case KEEP, ADD -> member ? Decision.Verdict.KEEP : Decision.Verdict.ADD;
          // A security that enters after the cut-off is no member yet, and must still be deleted.
          case DROP ->
              !member && before != null && before.verdict() == Decision.Verdict.ADD
                  ? Decision.Verdict.EXCLUDE
                  : Decision.Verdict.DELETE;
          case SET_FIF, SET_SHARES, UNDO ->
              before == null ? Decision.Verdict.KEEP : before.verdict();
        };
    return decide(
        verdict,
        before != null && before.terms() != null
            ? before.terms()
            : ReviewedTerms.atCutOff(index.facts(), security, review).orElse(null));
  }

  /** A decision with this amendment's reason, and its FIF or shares if it gives them. */
  public Decision decide(Decision.Verdict verdict, @Nullable DatedTerms known) {
    DatedTerms terms = known;
    if (fif != null && terms != null) {
      terms =
          new DatedTerms(
              terms.asOf(),
              new Terms(
                  terms.terms().shares(), terms.terms().freeFloat(), fif, terms.terms().rule()));
    }
    if (shares != null && terms != null) {
      terms = new DatedTerms(terms.asOf(), terms.terms().withShares(shares));
    }
    return new Decision(security, verdict, terms, Rules.OPERATOR_AMENDMENT.because(reason));
  }
}
