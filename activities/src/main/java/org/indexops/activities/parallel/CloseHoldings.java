package org.indexops.activities.parallel;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.levels.AroundClose;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.reconcile.Basis;
import org.indexops.calculation.reconcile.ConstituentComparison;
import org.indexops.calculation.reconcile.MarketDay;
import org.indexops.calculation.reconcile.OtherConstituent;
import org.indexops.calculation.reconcile.Tolerance;
import org.indexops.calculation.security.Listing;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.subset.Slices;

/**
 * A family's holdings around one close, with the inputs that the close saw.
 *
 * @param after once the day's reviews and other steps have been taken too
 */
public record CloseHoldings(
    Facts facts, Prices prices, FamilyState eve, FamilyState closed, FamilyState after) {
  ConstituentComparison compare(
      IndexDefinition definition,
      IndexId index,
      List<OtherConstituent> theirs,
      Tolerance tolerance) {
    LocalDate day = closed.date();
    Valuation market = closed.valuation(facts, prices);
    List<AroundClose.Position> closing =
        new AroundClose(closed, facts, prices)
            .closing(eve)
            .getOrDefault(definition.id(), List.of());
    List<AroundClose.Position> next =
        AroundClose.held(after.holdings(), after.valuation(facts, prices))
            .getOrDefault(definition.id(), List.of());
    Map<Basis, List<AroundClose.Position>> ours =
        Map.of(
            Basis.CLOSE,
                within(
                    definition,
                    index,
                    closing,
                    eve.holdings().containsKey(definition.id()) ? eve.date() : day),
            Basis.AFTER_CLOSE, within(definition, index, next, day));
    List<OtherConstituent> named =
        underOurIds(
            theirs,
            Stream.concat(closing.stream(), next.stream())
                .map(member -> member.holding().security())
                .distinct()
                .toList());
    Map<SecurityId, Double> closingUsd = new HashMap<>();
    Map<SecurityId, Double> openingUsd = new HashMap<>();
    Valuation before = eve.valuation(facts, prices);
    for (OtherConstituent row : named) {
      SecurityId security = row.security();
      if (market.canValue(security)) {
        closingUsd.put(security, market.usdPrice(security));
      }
      // Only a member's price is adjusted for its events.
      if (before.canValue(security)
          && facts.events().of(security, eve.date(), day).stream()
              .allMatch(event -> event.terms().type() == EventType.DIVIDEND)) {
        openingUsd.put(security, before.usdPrice(security));
      }
    }
    addPrices(closing, closingUsd);
    addPrices(
        new AroundClose(eve, facts, prices).nextDay().getOrDefault(definition.id(), List.of()),
        openingUsd);
    return ConstituentComparison.of(
        ours,
        named,
        new MarketDay(day, closingUsd, openingUsd, facts.data().fx(), facts.events()),
        tolerance);
  }

  private static void addPrices(List<AroundClose.Position> members, Map<SecurityId, Double> usd) {
    members.forEach(
        member -> usd.put(member.holding().security(), member.price() / member.perUsd()));
  }

  private List<AroundClose.Position> within(
      IndexDefinition definition,
      IndexId index,
      List<AroundClose.Position> members,
      LocalDate placedOn) {
    if (definition.id().equals(index)) {
      return members;
    }
    Set<Holding> slice =
        Set.copyOf(
            Slices.of(
                    definition,
                    members.stream().map(AroundClose.Position::holding).toList(),
                    facts,
                    placedOn,
                    null)
                .byId()
                .getOrDefault(index, List.of()));
    return members.stream().filter(member -> slice.contains(member.holding())).toList();
  }

  /**
   * An id that is none of ours is taken for a member's ISIN or ticker, if it fits one member that
   * the file names no other way.
   */
  private List<OtherConstituent> underOurIds(
      List<OtherConstituent> theirs, List<SecurityId> members) {
    Map<String, Set<SecurityId>> byAlias = new HashMap<>();
    for (SecurityId member : members) {
      Listing listing = facts.describe(member, closed.date()).listing();
      Stream.concat(Stream.ofNullable(listing.isin()), Stream.ofNullable(listing.ticker()))
          .forEach(alias -> byAlias.computeIfAbsent(alias, any -> new HashSet<>()).add(member));
    }
    Set<SecurityId> taken =
        theirs.stream()
            .map(OtherConstituent::security)
            .collect(Collectors.toCollection(HashSet::new));
    List<OtherConstituent> named = new ArrayList<>();
    for (OtherConstituent row : theirs) {
      List<SecurityId> fits = List.copyOf(byAlias.getOrDefault(row.security().value(), Set.of()));
      boolean alias =
          fits.size() == 1
              && !facts.securities().ids().contains(row.security())
              && taken.add(fits.get(0));
      named.add(alias ? row.as(fits.get(0)) : row);
    }
    return named;
  }
}
