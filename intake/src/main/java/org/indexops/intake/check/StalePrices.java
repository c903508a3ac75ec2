package org.indexops.intake.check;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.market.SuppliedWeight;
import org.indexops.calculation.market.SuppliedWeights;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.input.Close;
import org.indexops.db.input.PriceStore;
import org.indexops.db.input.SecurityDay;
import org.indexops.intake.Fault;
import org.indexops.intake.InputWarning;

/**
 * Prices that stop moving or stop coming while their security is listed, or come again after it
 * left.
 */
final class StalePrices {
  private static final int SAME_CLOSES = 10;
  private static final int DAYS_WITHOUT = 14;

  private final InputSnapshot store;
  private final Map<SecurityId, List<CorporateEvent>> events;
  private final Findings findings;

  StalePrices(
      InputSnapshot store, Map<SecurityId, List<CorporateEvent>> events, Findings findings) {
    this.store = store;
    this.events = events;
    this.findings = findings;
  }

  void check(PriceHistory history) {
    DatedValues closes = history.closes();
    int runStart = 0;
    for (int i = 1; i < closes.size(); i++) {
      runStart = Double.compare(closes.value(i), closes.value(runStart)) == 0 ? runStart : i;

      if (i - runStart + 1 == SAME_CLOSES
          && history.isChanged(runStart, i)
          && !isSuspended(history.id(), closes.day(runStart), closes.day(i))) {
        warn(
            history.id(),
            "it closes at %s at least %s times running from %s"
                .formatted(history.close(i), SAME_CLOSES, closes.day(runStart)));
      }
      int days = closes.epochDay(i) - closes.epochDay(i - 1);
      if ((days > DAYS_WITHOUT || (days > 1 && !history.events().isEmpty()))
          && history.isChanged(i - 1, i)) {
        checkGap(history, closes.day(i - 1), closes.day(i), days > DAYS_WITHOUT);
      }
    }
  }

  private void checkGap(PriceHistory history, LocalDate last, LocalDate next, boolean isLong) {
    Optional<CorporateEvent> ending =
        history.events().stream()
            .filter(
                event ->
                    event.endsListing()
                        && event.date().isBefore(next)
                        && (isLong || !event.date().isBefore(last)))
            .findFirst();
    if (ending.isPresent()
        && DayCalendar.BUSINESS_DAYS.previousOrSame(next.minusDays(1)).isAfter(last)) {
      findings.warnOfPrices(
          InputWarning.Kind.CHANGED_IDENTITY,
          history.id(),
          "%s has prices again from %s, after none since %s and its %s of %s; if the id has passed to another company, give that one an id of its own"
              .formatted(
                  history.id(),
                  next,
                  last,
                  ending.get().terms().type().code(),
                  ending.get().date()));
    } else if (isLong && !isSuspended(history.id(), last, next.minusDays(1))) {
      warn(history.id(), "it has no price between %s and %s".formatted(last, next));
    }
  }

  /**
   * The securities whose prices have ended, as of this load and not before.
   *
   * @param pricedOn for each security that the load changed, a day on which it has a close
   * @param lastDayBefore the store's last day with prices before the load
   */
  void checkEnds(
      PriceStore prices,
      Map<SecurityId, LocalDate> pricedOn,
      LocalDate lastDayBefore,
      LocalDate lastDay) {
    Set<SecurityId> changed = pricedOn.keySet();
    Set<SecurityId> gone = gone();
    List<SecurityDay> inQuestion =
        store.data().securities().ids().stream()
            .filter(
                id ->
                    !gone.contains(id) && (lastDay.isAfter(lastDayBefore) || changed.contains(id)))
            .filter(id -> hasEnded(pricedOn.getOrDefault(id, LocalDate.MIN), lastDay))
            .map(id -> new SecurityDay(id, lastDay))
            .toList();
    Map<SecurityDay, Close> closes = prices.lastCloses(store.batch(), inQuestion);
    for (SecurityDay asked : inQuestion) {
      SecurityId id = asked.security();
      Close last = closes.get(asked);
      if (last != null
          && hasEnded(last.day(), lastDay)
          && (changed.contains(id) || !hasEnded(last.day(), lastDayBefore))
          && !isSuspended(id, last.day(), lastDay)) {
        findings.warn(
            InputWarning.Kind.STALE_PRICES,
            id,
            "ended " + last.day(),
            Fault.inFile(
                "prices",
                "%s looks stale: its prices end on %s, others on %s, and nothing deletes it"
                    .formatted(id, last.day(), lastDay)));
      }
    }
  }

  private static boolean hasEnded(LocalDate lastClose, LocalDate asOf) {
    return lastClose.plusDays(DAYS_WITHOUT).isBefore(asOf);
  }

  private boolean isSuspended(SecurityId id, LocalDate from, LocalDate to) {
    return events.getOrDefault(id, List.of()).stream()
        .anyMatch(
            event ->
                event.terms().type() == EventType.SUSPENSION
                    && !event.date().isBefore(from)
                    && !event.date().isAfter(to));
  }

  /** Those that an event removes, and those that have left every supplied index. */
  private Set<SecurityId> gone() {
    List<Membership> spells = store.data().memberships();
    Set<SecurityId> gone = new HashSet<>(spells.stream().map(Membership::security).toList());
    SuppliedWeights weights = store.data().weights();
    List<SuppliedWeight> weighted =
        weights.rows().stream().filter(row -> row.weight() > 0).toList();
    weighted.forEach(row -> gone.add(row.security()));
    weighted.stream()
        .filter(row -> row.date().equals(weights.dates(row.index()).last()))
        .forEach(row -> gone.remove(row.security()));
    spells.stream()
        .filter(spell -> spell.deleted() == null)
        .map(Membership::security)
        .forEach(gone::remove);
    store.data().events().stream()
        .filter(CorporateEvent::endsListing)
        .map(CorporateEvent::security)
        .forEach(gone::add);
    return gone;
  }

  private void warn(SecurityId id, String sign) {
    findings.warnOfPrices(InputWarning.Kind.STALE_PRICES, id, id + " looks stale: " + sign);
  }
}
