package org.indexops.db.input;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code events}. Until it is confirmed, its terms may be incomplete.
 *
 * @param currency the unit of {@code amount} and {@code price}; null for the security's own
 */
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
    @Nullable BigDecimal foreignLimit,
    @Nullable CurrencyCode currency) {

  /**
   * With its amounts in the security's currency, at the rates of a day or the last before it. Empty
   * if there are none.
   */
  public Optional<EventRow> converted(SecurityMaster securities, FxRates fx, LocalDate day) {
    if (currency == null) {
      return Optional.of(this);
    }
    CurrencyCode from = currency;
    CurrencyCode to = securities.nearest(security, day).map(SecurityRow::currency).orElse(from);
    if (!fx.missingToConvert(from, to, day).isEmpty()) {
      return Optional.empty();
    }
    UnaryOperator<Double> convert = stated -> fx.convert(stated, from, to, day);
    return Optional.of(
        new EventRow(
            id,
            security,
            type,
            status,
            date,
            announcedOn,
            newShares,
            oldShares,
            Nullables.map(amount, convert),
            Nullables.map(price, convert),
            other,
            gics,
            freeFloat,
            foreignLimit,
            to));
  }

  /** At the rates of its own date. */
  public Optional<EventRow> converted(SecurityMaster securities, FxRates fx) {
    return date == null ? Optional.empty() : converted(securities, fx, date);
  }

  /** With its amounts as they stand in this row: see {@link #converted}. */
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
