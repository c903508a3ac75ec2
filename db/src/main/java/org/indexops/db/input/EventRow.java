package org.indexops.db.input;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;
import org.jspecify.annotations.Nullable;

/** A row of {@code events}. Until it is confirmed, its terms may be incomplete. */
public record EventRow(
    String id,
    SecurityId security,
    EventType type,
    EventStatus status,
    @Nullable LocalDate date,
    @Nullable LocalDate announcedOn,
    @Nullable Double newShares,
    @Nullable Double oldShares,
    @Nullable Double amount,
    @Nullable Double price,
    @Nullable SecurityId other,
    @Nullable Gics gics,
    @Nullable BigDecimal freeFloat,
    @Nullable BigDecimal foreignLimit) {

  public Optional<CorporateEvent> confirmed() {
    return status == EventStatus.CONFIRMED
        ? Optional.of(new CorporateEvent(id, security, requireNonNull(date), announcedOn, terms()))
        : Optional.empty();
  }

  /** The event that this would be if it were confirmed for a day. Empty while terms are missing. */
  public Optional<CorporateEvent> supposing(LocalDate day) {
    boolean hasRatio = newShares != null && oldShares != null;
    boolean complete =
        switch (type) {
          case DIVIDEND, SPECIAL_DIVIDEND -> amount != null;
          case SPLIT, BONUS -> hasRatio;
          case RIGHTS -> hasRatio && price != null;
          case SPIN_OFF -> hasRatio && other != null;
          case OFFERING -> newShares != null || freeFloat != null;
          case GICS_CHANGE -> gics != null;
          case FOREIGN_LIMIT -> foreignLimit != null;
          case DELETION, ACQUISITION, IPO, BANKRUPTCY, SUSPENSION, RESUMPTION -> true;
        };
    return complete
        ? Optional.of(new CorporateEvent(id, security, day, announcedOn, terms()))
        : Optional.empty();
  }

  private EventTerms terms() {
    return switch (type) {
      case DIVIDEND -> new EventTerms.Dividend(requireNonNull(amount));
      case SPECIAL_DIVIDEND -> new EventTerms.SpecialDividend(requireNonNull(amount));
      case SPLIT -> new EventTerms.Split(ratio());
      case BONUS -> new EventTerms.Bonus(ratio());
      case RIGHTS -> new EventTerms.Rights(ratio(), requireNonNull(price));
      case SPIN_OFF -> new EventTerms.SpinOff(ratio(), requireNonNull(other));
      case DELETION -> new EventTerms.Deletion(price);
      case ACQUISITION ->
          new EventTerms.Acquisition(
              other, newShares == null || oldShares == null ? null : ratio(), amount, freeFloat);
      case OFFERING -> new EventTerms.Offering(newShares == null ? 0 : newShares, freeFloat);
      case GICS_CHANGE -> new EventTerms.GicsChange(requireNonNull(gics));
      case IPO -> new EventTerms.Ipo();
      case BANKRUPTCY -> EventTerms.Deletion.bankruptcy(price);
      case FOREIGN_LIMIT -> new EventTerms.ForeignLimit(requireNonNull(foreignLimit));
      case SUSPENSION -> new EventTerms.Suspension();
      case RESUMPTION -> new EventTerms.Resumption();
    };
  }

  private ShareRatio ratio() {
    return new ShareRatio(requireNonNull(newShares), requireNonNull(oldShares));
  }
}
