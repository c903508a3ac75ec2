package org.indexops.calculation.closure;

import java.util.Collection;
import org.indexops.calculation.market.Closure;
import org.indexops.calendars.market.Country;
import org.jspecify.annotations.Nullable;

/**
 * A market of a review that does not trade as usual on the implementation day.
 *
 * @param choice null until an operator has chosen
 */
public record DisruptedMarket(Country country, Closure.Kind kind, @Nullable ClosureChoice choice) {
  /** What becomes of a market's review changes. */
  public enum Treatment {
    GOES_AHEAD,
    WAITS_FOR_REOPENING,
    WAITS_FOR_CHOICE
  }

  /**
   * Standard methodology, Appendix IX. One closed market waits; an outage, or several closed
   * markets, are for an operator. History has no operator: it postpones each closed market, and
   * ignores outages.
   *
   * @param all the review's disrupted markets, this one among them
   */
  public Treatment treatment(Collection<DisruptedMarket> all, boolean live) {
    boolean outage = kind == Closure.Kind.OUTAGE;
    if (choice == ClosureChoice.AS_PLANNED || (outage && !live)) {
      return Treatment.GOES_AHEAD;
    }
    boolean several =
        all.stream().filter(market -> market.kind == Closure.Kind.FULL_DAY).count() > 1;
    return live && choice == null && (outage || several)
        ? Treatment.WAITS_FOR_CHOICE
        : Treatment.WAITS_FOR_REOPENING;
  }
}
