package org.indexops.calculation.standard;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.methodology.SuggestedDeletion;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.UniverseRule;

/**
 * Section 3.2.1 leaves to judgement whether a group is so over-represented that a quarterly review
 * should delete from it. The annual review's rule makes the suggestion.
 */
final class OverRepresentation {
  private static final Set<String> OUTSIDE_UNIVERSE =
      Stream.of(
              UniverseRule.SECURITY_TYPE,
              UniverseRule.UNKNOWN_SECURITY_TYPE,
              UniverseRule.PRICE_SOURCE,
              UniverseRule.UNCOVERED_COUNTRY)
          .map(UniverseRule::code)
          .collect(Collectors.toSet());

  private OverRepresentation() {}

  static List<SuggestedDeletion> suggest(IndexDay index, Proposal proposal) {
    IndustryGroups industries = new IndustryGroups(index);
    Map<String, List<Stock>> groups =
        stocks(index, proposal)
            .collect(
                Collectors.groupingBy(
                    stock -> industries.of(stock.security()), TreeMap::new, Collectors.toList()));
    return groups.entrySet().stream()
        .flatMap(
            group ->
                new Representation(
                        group.getKey(),
                        group.getValue().stream().mapToDouble(Stock::cap).sum(),
                        index.limits())
                    .excess(group.getValue().stream().filter(Stock::member).toList()).stream())
        .filter(choice -> index.book().holds(choice.stock().id()))
        .map(choice -> new SuggestedDeletion(choice.stock().id(), choice.reason()))
        .toList();
  }

  /** The universe as the review will leave it, without those known to be delisted by then. */
  private static Stream<Stock> stocks(IndexDay index, Proposal proposal) {
    LocalDate implement = proposal.dates().implement();
    Geography geography = Geography.after(index.facts(), implement);
    return proposal.of(index.id()).stream()
        .filter(
            decision ->
                !OUTSIDE_UNIVERSE.contains(decision.reason().rule())
                    && !index.facts().events().isDelisted(decision.security(), implement))
        .flatMap(
            decision ->
                Candidate.of(index.market(), geography, decision.security()).stream()
                    .map(
                        security ->
                            Stock.of(
                                security,
                                decision.terms() == null
                                    ? security.terms()
                                    : decision.terms().terms(),
                                decision.verdict().holdsAfter())));
  }
}
