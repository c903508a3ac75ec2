package org.indexops.calculation.market;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.calendars.market.Country;
import org.jspecify.annotations.Nullable;

/** The markets whose part of a review waits, or has waited: Standard methodology, Appendix IX. */
public record Postponements(List<Part> parts) {

  public static final Postponements NONE = new Postponements(List.of());

  /**
   * One market's part of one review.
   *
   * @param planned the review's implementation day
   * @param implemented the close at which it goes ahead; null until then
   */
  public record Part(Country market, LocalDate planned, @Nullable LocalDate implemented) {

    boolean waitsAfter(LocalDate close) {
      return !close.isBefore(planned) && (implemented == null || close.isBefore(implemented));
    }
  }

  public Postponements {
    parts = List.copyOf(parts);
  }

  /** Those still waiting when all that takes effect at a close is done. */
  public Stream<Part> waitingAfter(LocalDate close) {
    return parts.stream().filter(part -> part.waitsAfter(close));
  }

  /** Those of the reviews that were to be implemented before a day. */
  public Postponements plannedBefore(LocalDate day) {
    return new Postponements(parts.stream().filter(part -> part.planned().isBefore(day)).toList());
  }
}
