package org.indexops.calculation.event;

import java.time.LocalDate;
import java.util.Optional;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.DayCalendar;
import org.jspecify.annotations.Nullable;

/** A confirmed event. {@code date} is its ex-date, or the close at which it is implemented. */
public record CorporateEvent(
    String id,
    SecurityId security,
    LocalDate date,
    @Nullable LocalDate announcedOn,
    EventTerms terms) {

  public boolean endsListing() {
    return terms instanceof EventTerms.Deletion || terms instanceof EventTerms.Acquisition;
  }

  /** Who issues shares to pay for this acquisition, if anyone does. */
  public Optional<SecurityId> shareAcquirer() {
    return terms instanceof EventTerms.Acquisition deal && deal.ratio() != null
        ? Optional.ofNullable(deal.acquirer())
        : Optional.empty();
  }

  /** The company that this event spins off, if it does. */
  public Optional<SecurityId> spunOff() {
    return terms instanceof EventTerms.SpinOff spinOff
        ? Optional.of(spinOff.spun())
        : Optional.empty();
  }

  /** The close that takes it in: Monday's, for a date at a weekend. */
  public LocalDate close() {
    return DayCalendar.BUSINESS_DAYS.nextOrSame(date);
  }

  /**
   * The company whose ownership this changes: by an offering, a rights issue, a spin-off or the
   * shares that it pays.
   */
  public Optional<SecurityId> restructured() {
    return terms instanceof EventTerms.Offering
            || terms instanceof EventTerms.Rights
            || terms instanceof EventTerms.SpinOff
        ? Optional.of(security)
        : shareAcquirer();
  }

  /** For reasons and messages: {@code spin-off E2}. */
  public String label() {
    return terms.type().code().replace("spin_off", "spin-off").replace('_', ' ') + " " + id;
  }
}
