package org.indexops.calculation.review;

import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/**
 * What a review decided about one security in one index.
 *
 * @param terms as known at the cut-off; empty if none were, or if the index takes its parent's
 * @param workings given by an index defined by rules
 */
public record Decision(
    SecurityId security,
    Verdict verdict,
    @Nullable DatedTerms terms,
    Reason reason,
    @Nullable Workings workings) {

  /** The code of the rule that ranks candidates. */
  public static final String RANK_RULE = "rank";

  public Decision(SecurityId security, Verdict verdict, @Nullable DatedTerms terms, Reason reason) {
    this(security, verdict, terms, reason, null);
  }

  /** Whether a rulebook's ranking passed it over, which is the fate of most of its candidates. */
  public boolean isOutranked() {
    return verdict == Verdict.EXCLUDE && workings != null && reason.rule().equals(RANK_RULE);
  }

  public Decision with(Workings shown) {
    return new Decision(security, verdict, terms, reason, shown);
  }

  /** {@code EXCLUDE} is a candidate that stays out. */
  public enum Verdict implements Coded {
    ADD,
    DELETE,
    KEEP,
    EXCLUDE;

    public static Verdict of(boolean held, boolean selected) {
      return selected ? (held ? KEEP : ADD) : (held ? DELETE : EXCLUDE);
    }

    public boolean holdsAfter() {
      return this == ADD || this == KEEP;
    }
  }
}
