package org.indexops.calculation.freeze;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.publication.MarketFigure;
import org.indexops.calculation.privateassets.publication.Publication;
import org.indexops.calculation.privateassets.revision.Participation;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.jspecify.annotations.Nullable;

/**
 * The three kinds of evidence in section 4.10. It is made from published figures and counts alone.
 *
 * @param coverage Global's latest enterprise value in percent of the estimate; null if either is
 *     lacking, or the value is withheld
 * @param quarters the latest publications, oldest first
 */
public record EvidencePack(
    LocalDate date,
    @Nullable MarketEstimate estimate,
    @Nullable Double coverage,
    List<QuarterEvidence> quarters) {
  /** Three years show a trend. */
  public static final int QUARTERS = 12;

  /**
   * One publication: its revisions of Global's monthly total returns, in basis points, and who
   * joined.
   */
  public record QuarterEvidence(
      Quarter quarter,
      int monthsRestated,
      double meanRestatement,
      double largestRestatement,
      Participation participation) {
    static QuarterEvidence of(QuarterResult result) {
      DoubleSummaryStatistics sizes =
          result.restatements().sizes(PrivateSegment.GLOBAL).stream()
              .mapToDouble(size -> size)
              .summaryStatistics();
      return new QuarterEvidence(
          result.publication().quarter(),
          (int) sizes.getCount(),
          sizes.getAverage(),
          Math.max(0, sizes.getMax()),
          result.participation());
    }
  }

  /** Takes the publications to consider, oldest first. */
  public static EvidencePack assemble(
      LocalDate date, List<QuarterResult> published, List<MarketEstimate> estimates, FxRates fx) {
    MarketEstimate estimate =
        estimates.stream()
            .filter(known -> !known.date().isAfter(date))
            .max(Comparator.comparing(MarketEstimate::date))
            .orElse(null);
    Double coverage =
        estimate == null || published.isEmpty()
            ? null
            : coverage(published.get(published.size() - 1).publication(), estimate, fx);
    return new EvidencePack(
        date, estimate, coverage, published.stream().map(QuarterEvidence::of).toList());
  }

  private static @Nullable Double coverage(
      Publication latest, MarketEstimate estimate, FxRates fx) {
    LocalDate day = latest.quarter().lastDay();
    return latest
        .figure(PrivateSegment.GLOBAL, MarketFigure.Measure.ENTERPRISE_VALUE)
        .map(
            value ->
                latest.currency().equals(estimate.currency())
                    ? value
                    : value
                        / fx.perUsd(latest.currency(), day)
                        * fx.perUsd(estimate.currency(), day))
        .map(value -> value / estimate.size() * 100)
        .orElse(null);
  }
}
