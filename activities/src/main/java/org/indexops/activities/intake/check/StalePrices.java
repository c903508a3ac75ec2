package org.indexops.activities.intake.check;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.indexops.activities.intake.Fault;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.security.SecurityId;

/** Prices that stop moving, or stop coming, while their security is still listed. */
record StalePrices(Snapshot store, Prices prices, LocalDate lastDay, Findings findings) {
  private static final int SAME_CLOSES = 10;
  private static final int DAYS_WITHOUT = 14;

  void run() {
    Set<SecurityId> gone = gone();
    for (SecurityId id : store.data().securities().ids()) {
      DatedValues closes = prices.of(id);
      int last = closes.lastUpTo(lastDay);
      int runStart = 0;
      for (int i = 1; i <= last; i++) {
        runStart = Double.compare(closes.value(i), closes.value(runStart)) == 0 ? runStart : i;
        if (i - runStart + 1 == SAME_CLOSES) {
          warn(
              "%s looks stale: it closes at %s at least %s times running from %s"
                  .formatted(
                      id, Findings.plain(closes.value(i)), SAME_CLOSES, closes.day(runStart)));
        }
        if (closes.epochDay(i) - closes.epochDay(i - 1) > DAYS_WITHOUT) {
          warn(
              "%s looks stale: it has no price between %s and %s"
                  .formatted(id, closes.day(i - 1), closes.day(i)));
        }
      }
      if (last >= 0
          && !gone.contains(id)
          && closes.day(last).plusDays(DAYS_WITHOUT).isBefore(lastDay)) {
        warn(
            "%s looks stale: its prices end on %s, others on %s, and nothing deletes it"
                .formatted(id, closes.day(last), lastDay));
      }
    }
  }

  /** Those that an event removes, and those whose every membership has ended. */
  private Set<SecurityId> gone() {
    List<Membership> spells = store.data().memberships();
    Set<SecurityId> gone = new HashSet<>(spells.stream().map(Membership::security).toList());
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

  private void warn(String doubt) {
    findings.faults().warn(Fault.inFile("prices", doubt));
  }
}
