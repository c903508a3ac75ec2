package org.indexops.calculation.standard;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Marks;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.methodology.RaisedLimits;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calendars.cycle.ReviewDates;

/**
 * Appendix VII, for a small offering between a review's cut-off and its implementation. Its shares
 * always count. Its free float must pass the same tests as one that was known at the cut-off.
 */
record LateOfferings(IndexDay index, ReviewDates review) {
  /** The securities whose free float an offering changes after a review's cut-off. */
  static Set<SecurityId> sellers(Facts facts, ReviewDates review) {
    return facts.data().events().stream()
        .filter(
            event ->
                event.terms() instanceof EventTerms.Offering offering
                    && offering.freeFloat() != null)
        .filter(event -> event.date().isAfter(review.cutOff()))
        .map(CorporateEvent::security)
        .collect(Collectors.toSet());
  }

  Terms broughtForward(Holding member, DatedTerms decided) {
    SecurityId security = member.security();
    Terms all = index.market().current(security, decided);
    if (all.equals(decided.terms().withShares(all.shares()))) {
      return all;
    }
    Terms without = withoutSmallOfferings(security, decided).withShares(all.shares());
    InclusionFactors factors = new InclusionFactors(index, index.facts().limits(review.cutOff()));
    boolean applies =
        !factors.isWithinBuffer(all.freeFloat(), without.freeFloat())
            && (Standard.isAnnual(review)
                || atCutOff(security)
                    .filter(candidate -> factors.isSignificant(candidate, member.terms(), all))
                    .isPresent());
    return applies ? all : without;
  }

  /** Later prices would let the outcome change after its announcement. */
  private Optional<Candidate> atCutOff(SecurityId security) {
    Geography geography = Geography.after(index.facts(), review.implement());
    Valuation then =
        Valuation.of(review.cutOff(), index.facts(), index.market().prices(), Marks.NONE);
    return Candidate.of(then.canValue(security) ? then : index.market(), geography, security);
  }

  private Terms withoutSmallOfferings(SecurityId security, DatedTerms decided) {
    NavigableMap<LocalDate, List<CorporateEvent>> closes =
        index.facts().events().involving(security, decided.asOf(), index.day()).stream()
            .collect(
                Collectors.groupingBy(CorporateEvent::close, TreeMap::new, Collectors.toList()));
    DatedTerms terms = decided;
    for (Map.Entry<LocalDate, List<CorporateEvent>> close :
        closes.headMap(index.day(), true).entrySet()) {
      Terms next = index.market().shareHistory().forward(security, terms, close.getKey());
      boolean immediate =
          close.getValue().stream()
              .anyMatch(
                  event ->
                      event.terms() instanceof EventTerms.ForeignLimit
                          || RaisedLimits.issuer(index, event).isPresent());
      terms =
          new DatedTerms(
              close.getKey(), immediate ? next : terms.terms().withShares(next.shares()));
    }
    return terms.terms();
  }
}
