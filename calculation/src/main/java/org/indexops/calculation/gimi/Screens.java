package org.indexops.calculation.gimi;

import java.util.Optional;
import org.indexops.calculation.holding.Reason;

/**
 * The screens that make the equity universe investable, but for the minimum FIF. They record
 * nothing, since a market with no cutoffs yet is screened twice.
 */
interface Screens {
  /**
   * The sizes that a market's screens measure against, in US dollars. The last two are infinite
   * where they are not known.
   *
   * @param minimum of a newcomer to the equity universe
   * @param standardCutoff the interim one
   * @param standardReference the market's global size reference, before newcomers
   */
  record Sizes(double minimum, double standardCutoff, double standardReference) {
    static Sizes ofMinimum(double minimum) {
      return new Sizes(minimum, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
  }

  /**
   * The security with any adjustment factor that a screen gives it. Called before {@link
   * #objection}.
   */
  default Line adjusted(Company company, Line line, Sizes sizes) {
    return line;
  }

  /** Why the security is not investable, if it is not. */
  Optional<Reason> objection(Company company, Line line, Sizes sizes);
}
