package org.indexops.calculation.gimi;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.EquityUniverse;
import org.indexops.calculation.universe.Selection;
import org.indexops.calculation.universe.UniverseRule;
import org.indexops.calendars.market.Country;
import org.jspecify.annotations.Nullable;

/**
 * Edition 2026's equity universe: each eligible security by its preferred listing, in a company
 * whose size counts every class.
 */
final class PreferredListings {
  private final ReviewContext review;
  private final Selection selection;
  private final IndexDay index;
  private final Geography until;
  private final Adjustments adjustments;
  private final ListingChoice choice;

  private PreferredListings(ReviewContext review) {
    this.review = review;
    selection = review.selection();
    index = review.index();

    until = Geography.after(index.facts(), index.day());
    adjustments = new Adjustments(review);
    choice = new ListingChoice(review, new LiquidityFloors(review), review.limits());
  }

  static Universe of(ReviewContext review) {
    return new PreferredListings(review).universe();
  }

  private Universe universe() {
    Map<String, List<Candidate>> issues = new LinkedHashMap<>();
    for (Candidate listed : selection.listed()) {
      Candidate security = SteppedTerms.restated(listed);
      outside(security)
          .ifPresentOrElse(
              reason -> leaveOut(security, reason),
              () ->
                  issues.computeIfAbsent(security.issue(), any -> new ArrayList<>()).add(security));
    }
    CompanySizes now = new CompanySizes(index.market());
    Map<SecurityId, Line> chosen = new HashMap<>();
    for (List<Candidate> listings : issues.values()) {
      Optional<Line> line = choose(listings);
      line.ifPresent(found -> chosen.put(found.security().id(), found));
      now.add(listings, line);
    }
    List<Company> companies = now.companies();
    LocalDate cutOff = review.cutOffs().universe();
    return new Universe(companies, cutOff.equals(index.day()) ? companies : on(cutOff, chosen));
  }

  /** The universe on an earlier day's rows and prices, with the factors that it has today. */
  private List<Company> on(LocalDate day, Map<SecurityId, Line> chosen) {
    Valuation then = EarlierCloses.on(day, index.market());
    Map<String, List<Candidate>> issues = new LinkedHashMap<>();
    for (SecurityId id : index.facts().securities().ids()) {
      if (then.canValue(id)) {
        Candidate.of(then, selection.geography(), id)
            .filter(security -> outside(security).isEmpty())
            .ifPresent(
                security ->
                    issues
                        .computeIfAbsent(security.issue(), any -> new ArrayList<>())
                        .add(SteppedTerms.restated(security)));
      }
    }
    CompanySizes sizes = new CompanySizes(then);
    for (List<Candidate> listings : issues.values()) {
      sizes.add(
          listings,
          listings.stream()
              .filter(listing -> Restrictions.ineligible(listing).isEmpty())
              .min(Comparator.comparing(listing -> !chosen.containsKey(listing.id())))
              .map(
                  listing -> {
                    Line today = chosen.get(listing.id());
                    return today == null
                        ? new Line(listing, null)
                        : new Line(listing, today.slot(), today.factor());
                  }));
    }
    return sizes.companies();
  }

  private Optional<Reason> outside(Candidate security) {
    return EquityUniverse.typeObjection(index, security)
        .or(
            () ->
                Markets.covers(security)
                    ? Optional.empty()
                    : Optional.of(
                        UniverseRule.UNCOVERED_COUNTRY.because(
                            "%s is not included as developed, emerging or frontier"
                                .formatted(security.country()))));
  }

  private Optional<Line> choose(List<Candidate> listings) {
    List<Candidate> eligible = new ArrayList<>();
    listings.forEach(
        listing ->
            Restrictions.ineligible(listing)
                .ifPresentOrElse(reason -> leaveOut(listing, reason), () -> eligible.add(listing)));
    if (eligible.isEmpty()) {
      return Optional.empty();
    }
    Candidate present =
        listings.stream()
            .filter(listing -> review.before().slot(listing.id()).held() != Size.OUT)
            .findFirst()
            .orElse(null);
    if (eligible.size() == 1) {
      return Optional.of(line(eligible.get(0), present));
    }
    double adjusted = line(present == null ? eligible.get(0) : present, present).factor();
    double factor = adjusted == 0 ? 1 : adjusted;
    Candidate member = eligible.contains(present) ? present : null;
    Candidate chosen = choice.choose(eligible, member, factor);
    eligible.stream()
        .filter(listing -> !listing.equals(chosen))
        .forEach(listing -> leaveOut(listing, choice.passedOver(listing, chosen, member, factor)));
    return Optional.of(line(chosen, present));
  }

  /** A security that changes market is new to it. */
  private Line line(Candidate security, @Nullable Candidate present) {
    SecurityId predecessor =
        present == null || review.before().slot(security.id()).held() != Size.OUT
            ? security.id()
            : present.id();
    Country from = until.country(predecessor);
    boolean sameMarket =
        Markets.of(from, selection.geography().rules(from)).equals(Markets.of(security));
    return adjustments.line(
        security, predecessor, sameMarket ? review.before().slots().get(predecessor) : null);
  }

  private void leaveOut(Candidate security, Reason reason) {
    selection.leaveOut(security, security.terms(), reason);
  }
}
