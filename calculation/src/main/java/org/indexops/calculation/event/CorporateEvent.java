package org.indexops.calculation.event;

import java.time.LocalDate;
import java.util.Optional;
import org.indexops.calculation.security.SecurityId;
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

  /** For reasons and messages: {@code spin-off E2}. */
  public String label() {
    return terms.type().code().replace("spin_off", "spin-off").replace('_', ' ') + " " + id;
  }
}
