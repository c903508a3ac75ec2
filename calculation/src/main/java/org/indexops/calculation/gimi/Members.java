package org.indexops.calculation.gimi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calendars.market.Country;

/**
 * The IMI as it stands at a review's cut-off, by country. Few reviews ask, so each country is
 * valued when one does.
 */
final class Members {
  /** A member, with the float cap at which it is held. */
  record Member(Candidate security, Size size, double floatCap) {}

  private final ReviewContext review;
  private final Map<Country, List<Member>> countries = new HashMap<>();

  Members(ReviewContext review) {
    this.review = review;
  }

  /** In order of id. */
  List<Member> of(Country country) {
    return countries.computeIfAbsent(country, this::value);
  }

  /** Among its country's Standard members. Any of its listings counts. */
  double weightInStandard(Candidate security) {
    List<Member> standard =
        of(security.country()).stream()
            .filter(member -> member.size().isIn(Segment.STANDARD))
            .toList();
    double total = standard.stream().mapToDouble(Member::floatCap).sum();
    return total == 0
        ? 0
        : standard.stream()
                .filter(member -> member.security().issue().equals(security.issue()))
                .mapToDouble(Member::floatCap)
                .sum()
            / total;
  }

  private List<Member> value(Country country) {
    IndexDay index = review.index();
    Geography geography = review.selection().geography();
    Memory memory = review.before();
    return memory.slots().keySet().stream()
        .filter(id -> memory.slot(id).held() != Size.OUT && geography.country(id).equals(country))
        .sorted()
        .flatMap(id -> Candidate.of(index.market(), geography, id).stream())
        .map(
            member ->
                new Member(
                    member,
                    memory.slot(member.id()).held(),
                    SteppedTerms.withTerms(member, TermsInUse.onEntry(index, member)).floatCap()))
        .toList();
  }
}
