package org.indexops.calculation.gimi;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.EquityUniverse;
import org.indexops.calculation.universe.Selection;
import org.indexops.calculation.universe.UniverseRule;
import org.indexops.calendars.market.Country;

/** The developed and emerging markets' securities, each by the listing that trades most. */
final class MostTradedListings {
  private MostTradedListings() {}

  static Universe of(ReviewContext review) {
    Selection selection = review.selection();
    Memory before = review.before();
    EquityUniverse universe =
        EquityUniverse.of(
            selection, review.liquidity(), security -> before.slot(security).held() != Size.OUT);
    Geography until = Geography.after(review.index().facts(), review.index().day());
    Map<String, List<Line>> lines = new LinkedHashMap<>();
    for (Candidate security : universe.candidates()) {
      if (Markets.covers(security)) {
        SecurityId predecessor = universe.predecessor(security);
        Country from = until.country(predecessor);
        boolean sameMarket =
            Markets.of(from, selection.geography().rules(from)).equals(Markets.of(security));
        lines
            .computeIfAbsent(security.company(), any -> new ArrayList<>())
            .add(new Line(security, sameMarket ? before.slots().get(predecessor) : null));
      } else {
        selection.leaveOut(
            security,
            security.terms(),
            UniverseRule.UNCOVERED_COUNTRY.because(
                "%s is not included as developed or emerging".formatted(security.country())));
      }
    }
    List<Company> companies = lines.values().stream().map(Company::of).toList();
    return new Universe(companies, companies);
  }
}
