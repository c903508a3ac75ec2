package org.indexops.calculation.market;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.Country;
import org.jspecify.annotations.Nullable;

/** The markets whose part of a review waits, or has waited: Standard methodology, Appendix IX. */
public record Postponements(List<Part> parts, List<OwnDate> ownDates) {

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
    ownDates = List.copyOf(ownDates);
  }

  /** Where every security goes with its market. */
  public Postponements(List<Part> parts) {
    this(parts, List.of());
  }

  public Postponements withParts(List<Part> changed) {
    return new Postponements(changed, ownDates);
  }

  /** As they stand once a suspended security's changes are made at a close. */
  public Postponements settling(OwnDate waiting, LocalDate close) {
    return new Postponements(
        parts,
        ownDates.stream().map(own -> own.equals(waiting) ? own.settledOn(close) : own).toList());
  }

  /** Empty if a security goes with its market at the review that is planned for a day. */
  public Optional<OwnDate> ownDate(SecurityId security, LocalDate planned) {
    return ownDates.stream()
        .filter(own -> own.security().equals(security) && own.planned().equals(planned))
        .findFirst();
  }

  /** Whether any market or security still waits after a close. */
  public boolean anyWaitsAfter(LocalDate close) {
    return waitingAfter(close).findAny().isPresent()
        || ownDates.stream().anyMatch(own -> own.waitsAfter(close));
  }

  /** Those still waiting when all that takes effect at a close is done. */
  public Stream<Part> waitingAfter(LocalDate close) {
    return parts.stream().filter(part -> part.waitsAfter(close));
  }

  /** Those of the reviews that were to be implemented before a day. */
  public Postponements plannedBefore(LocalDate day) {
    return new Postponements(
        parts.stream().filter(part -> part.planned().isBefore(day)).toList(),
        ownDates.stream().filter(own -> own.planned().isBefore(day)).toList());
  }
}
