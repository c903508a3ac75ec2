package org.indexops.calculation.market;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.Set;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.Entitlement;
import org.indexops.calculation.security.CurrencyCode;

/**
 * A security's latest close. Events after its date wait for the next one.
 *
 * @param detached the ids of waiting spin-offs whose worth is already out of {@code price}: see
 *     {@link Valuation#holding}
 * @param arrears what the next close adds to each share's return, or takes from it, for dividends
 *     that were published on another day than their own
 */
public record Quote(
    double price,
    CurrencyCode currency,
    LocalDate date,
    Set<String> detached,
    Entitlement arrears) {
  public Quote {
    detached = Set.copyOf(detached);
  }

  public Quote(double price, CurrencyCode currency, LocalDate date) {
    this(price, currency, date, Set.of(), Entitlement.NONE);
  }

  /** Whether it is a close and nothing more. */
  public boolean isPlain() {
    return detached.isEmpty() && arrears.equals(Entitlement.NONE);
  }

  public Quote withArrears(Entitlement owed) {
    return new Quote(price, currency, date, detached, owed);
  }

  Quote without(CorporateEvent spinOff, double worth) {
    Set<String> all = new HashSet<>(detached);
    all.add(spinOff.id());
    return new Quote(price - worth, currency, date, all, arrears);
  }
}
