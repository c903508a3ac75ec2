package org.indexops.calculation.projection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.Events;
import org.indexops.calculation.gics.Classification;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.market.Memberships;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;

/**
 * The inputs as they may be spoken of on one day: no later row, rate or price, and no event that
 * its company has yet to announce.
 */
final class KnownInputs {
  private KnownInputs() {}

  /** An event that gives no day of announcement is public as soon as it is loaded. */
  static boolean isPublic(CorporateEvent event, LocalDate day) {
    LocalDate announced = event.announcedOn();
    return announced == null || !announced.isAfter(day) || !event.date().isAfter(day);
  }

  /** Those that bear on holdings up to a close. An ordinary dividend never does. */
  static List<CorporateEvent> events(Facts facts, LocalDate knownOn, LocalDate close) {
    return facts.data().events().stream()
        .filter(event -> !(event.terms() instanceof EventTerms.Dividend))
        .filter(event -> !event.date().isAfter(close) && isPublic(event, knownOn))
        .toList();
  }

  /** A security keeps its first row whatever its date, since that names it. */
  static SecurityMaster securities(SecurityMaster all, LocalDate knownOn, LocalDate close) {
    if (!knownOn.isBefore(close) || all.updated(knownOn, close).isEmpty()) {
      return all;
    }
    List<SecurityRow> kept = new ArrayList<>();
    for (SecurityId security : all.ids()) {
      List<SecurityRow> rows = all.history(security);
      kept.add(rows.get(0));
      rows.stream().skip(1).filter(row -> !row.date().isAfter(knownOn)).forEach(kept::add);
    }
    return new SecurityMaster(kept);
  }

  static <K> Map<K, DatedValues> upTo(Map<K, DatedValues> series, LocalDate day) {
    Map<K, DatedValues> known = new HashMap<>();
    series.forEach((key, values) -> known.put(key, values.part(0, values.lastUpTo(day) + 1)));
    return known;
  }

  static Facts facts(
      Facts all, SecurityMaster securities, List<CorporateEvent> events, LocalDate pricedOn) {
    ReferenceData data = all.data();
    FxRates fx = new FxRates(upTo(data.fx().rates(), pricedOn));
    // The close refuses a member that has no row or no rate, but there is time to load them.
    List<Membership> memberships =
        data.memberships().stream()
            .filter(
                spell ->
                    !spell.added().isAfter(pricedOn)
                        || securities
                            .knownOn(spell.security(), spell.added())
                            .filter(row -> fx.has(row.currency(), pricedOn))
                            .isPresent())
            .toList();
    Events known = new Events(events);
    return new Facts(
        all.timetable(),
        new ReferenceData(
            data.indexes(),
            securities,
            events,
            memberships,
            fx,
            data.withholding(),
            data.closures(),
            data.overrides(),
            data.policy(),
            data.attributes().upTo(pricedOn),
            data.weights()),
        known,
        securities.equals(all.securities()) && recodings(events) == recodings(data.events())
            ? all.classification()
            : new Classification(securities, known, all.timetable().gicsSchedule()),
        memberships.size() == data.memberships().size()
            ? all.memberships()
            : new Memberships(memberships),
        all.postponements());
  }

  private static long recodings(List<CorporateEvent> events) {
    return events.stream().filter(event -> event.terms() instanceof EventTerms.GicsChange).count();
  }
}
