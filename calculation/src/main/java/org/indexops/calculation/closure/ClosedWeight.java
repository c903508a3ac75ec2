package org.indexops.calculation.closure;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.universe.Figures;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.market.Country;

/** GIMI, Appendix IX: a review is moved if too much of the index cannot trade on its day. */
public final class ClosedWeight {
  private ClosedWeight() {}

  /** By the root's weights at the review's close, and the holidays and closures known. */
  public static List<Warning> warn(
      FamilyReview review, ReviewDates dates, MarketClosures closures, LocalDate day) {
    Facts facts = review.market().facts();

    IndexId root = facts.family().id();
    Map<Country, Double> markets = new TreeMap<>();
    review
        .state()
        .holdings()
        .getOrDefault(root, Holdings.NONE)
        .weights(review.market())
        .forEach(
            (security, weight) ->
                markets.merge(facts.describe(security, day).market(), weight, Double::sum));
    markets.keySet().removeIf(market -> !closures.isShut(market, dates.implement()));
    double closed = markets.values().stream().mapToDouble(Double::doubleValue).sum();
    double most = facts.limits(day).of(Parameter.GIMI_CLOSED_WEIGHT);
    return Figures.exceeds(closed, most)
        ? List.of(
            new Warning(
                day,
                Warning.Kind.CLOSED_AT_REVIEW,
                root.value(),
                "%s of %s, in %s, will be closed on %s, when the review of %s is implemented. That is over %s. Consider another day, with review move or review_dates."
                    .formatted(
                        Figures.percent(closed),
                        root,
                        markets.keySet().stream()
                            .map(Country::code)
                            .collect(Collectors.joining(", ")),
                        dates.implement(),
                        dates.period(),
                        Figures.percent(most))))
        : List.of();
  }
}
