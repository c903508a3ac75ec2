package org.indexops.calculation.impact;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.Events;
import org.indexops.calculation.gics.Classification;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.FamilyStep;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;

/** Tries an event on a family's holdings, under the family's own methodology. Nothing is kept. */
public record EventTrial(FamilyState state, Facts facts, Prices prices) {
  /**
   * The event need not be confirmed. Throws {@link BadDataException} if a price or a row is still
   * missing.
   */
  public EventImpact of(CorporateEvent event, Set<SecurityId> parties) {
    List<CorporateEvent> events =
        Stream.concat(
                Stream.of(event),
                parties.stream()
                    .flatMap(
                        party ->
                            facts
                                .events()
                                .involving(party, LocalDate.MIN, event.date().minusDays(1))
                                .stream()))
            .distinct()
            .toList();
    return measure(supposing(events), event.date(), parties, detached(event));
  }

  /** A change of supplied membership, which the facts hold already. */
  public EventImpact ofMembership(SecurityId security, LocalDate day) {
    return measure(
        supposing(facts.events().involving(security, LocalDate.MIN, day)),
        day,
        Set.of(security),
        Map.of());
  }

  /** A date's supplied weights, which the facts hold already. They move no one capitalization. */
  public EventImpact ofWeights(LocalDate day) {
    return new EventImpact(
        close(facts, day).changes().stream().filter(Change::altersMembership).toList(), 0, 0);
  }

  private FamilyStep close(Facts supposed, LocalDate date) {
    Map<IndexId, Holdings> opening = new HashMap<>(state.holdings());
    facts.family().indexes().forEach(index -> opening.putIfAbsent(index.id(), Holdings.NONE));
    return FamilyStep.take(
        opening,
        market(supposed, date),
        (methodology, index) -> methodology.maintain(index, List.of()));
  }

  private Valuation market(Facts supposed, LocalDate date) {
    return Valuation.of(
        DayCalendar.BUSINESS_DAYS.nextOrSame(date), supposed, prices, state.marks());
  }

  private Facts supposing(List<CorporateEvent> confirmed) {
    Events events = new Events(confirmed);
    return new Facts(
        facts.timetable(),
        facts.data(),
        events,
        new Classification(facts.securities(), events, facts.timetable().gicsSchedule()),
        facts.memberships());
  }

  private EventImpact measure(
      Facts supposed, LocalDate date, Set<SecurityId> parties, Map<SecurityId, Double> detached) {
    Valuation market = market(supposed, date);
    FamilyStep step = close(supposed, date);
    Map<SecurityId, Double> before = floatShares(state.holdings());
    Map<SecurityId, Double> after = floatShares(step.holdings());
    double usd = 0;
    double share = 0;
    for (SecurityId party : parties) {
      double held = before.getOrDefault(party, 0.0);
      double moved = Math.abs(after.getOrDefault(party, 0.0) - held);
      double change =
          held * detached.getOrDefault(party, 0.0)
              + (moved == 0 ? 0 : moved * market.usdPrice(party));
      double country = change == 0 ? 0 : countryValue(before, party, market);
      usd = Math.max(usd, change);
      share = Math.max(share, country == 0 ? 0 : change / country);
    }
    return new EventImpact(
        step.changes().stream().filter(change -> parties.contains(change.security())).toList(),
        usd,
        share);
  }

  /** The dollars for each share that an ex-date brings in or takes out. */
  private Map<SecurityId, Double> detached(CorporateEvent event) {
    Valuation market = state.valuation(facts, prices);
    if (event.terms() instanceof EventTerms.Rights rights) {
      Quote quote = market.quote(event.security());
      return rights.price() < quote.price()
          ? Map.of(
              event.security(),
              rights.ratio().perShare() * rights.price() / market.perUsd(quote.currency()))
          : Map.of();
    }
    return event.terms() instanceof EventTerms.SpinOff spinOff
        ? Map.of(event.security(), spinOff.ratio().perShare() * market.usdPrice(spinOff.spun()))
        : Map.of();
  }

  private double countryValue(
      Map<SecurityId, Double> floatShares, SecurityId of, Valuation market) {
    Country country = facts.describe(of, state.date()).country();
    return floatShares.entrySet().stream()
        .filter(held -> facts.describe(held.getKey(), state.date()).country().equals(country))
        .mapToDouble(held -> held.getValue() * market.usdPrice(held.getKey()))
        .sum();
  }

  private static Map<SecurityId, Double> floatShares(Map<IndexId, Holdings> family) {
    Map<SecurityId, Double> shares = new TreeMap<>();
    family
        .values()
        .forEach(
            index ->
                index
                    .all()
                    .forEach(
                        holding ->
                            shares.merge(
                                holding.security(), holding.terms().floatShares(), Math::max)));
    return shares;
  }
}
