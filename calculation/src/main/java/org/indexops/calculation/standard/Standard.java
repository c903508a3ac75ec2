package org.indexops.calculation.standard;

import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.calculation.gimi.Gimi;
import org.indexops.calculation.gimi.GimiEvents;
import org.indexops.calculation.gimi.PlannedSizes;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.methodology.Methodologies;
import org.indexops.calculation.methodology.Methodology;
import org.indexops.calculation.methodology.SuggestedDeletion;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.review.ReviewedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.DataGaps;
import org.indexops.calculation.universe.Selection;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.market.Country;

/**
 * Construction (section 2), the annual and quarterly reviews (3.1, 3.2) and events between them
 * (3.3).
 */
public final class Standard implements Methodology {
  /** Makes it known to {@link Methodologies}. */
  public static final class Registration extends Methodologies.Registration {
    public Registration() {
      super(MethodologyId.MSCI_STANDARD, new Standard());
    }
  }

  private static final Gimi SUCCESSOR = new Gimi();

  static boolean isAnnual(ReviewDates review) {
    return review.period().getMonth() == Month.MAY;
  }

  @Override
  public void construct(IndexDay index) {
    Selection first =
        new StandardSelection(
                Selection.atLaunch(index), new SizeGuidelines(index.limits(), true, null))
            .make(null);
    first.place();
    warnOfEmptyCountries(index, first.decisions(), first.geography());
  }

  @Override
  public void maintain(IndexDay index, List<Proposal> open) {
    if (Transition.of(index).filter(transition -> transition.isCompleteBefore(index)).isPresent()) {
      SUCCESSOR.maintain(index, open);
      return;
    }
    new StandardEvents(index).apply();
    if (!index.book().memory().markets().isEmpty()) {
      GimiEvents.track(index);
    }
  }

  @Override
  public List<Decision> propose(IndexDay index, ReviewDates review, List<Decision> parents) {
    return Transition.of(index)
        .filter(transition -> transition.covers(review))
        .map(
            transition ->
                transition.isCompleteAt(review)
                    ? SUCCESSOR.propose(index, review, parents)
                    : transition.propose(index, review))
        .orElseGet(
            () ->
                new StandardSelection(
                        Selection.atCutOff(index, review),
                        new SizeGuidelines(index.limits(), isAnnual(review), null))
                    .make(review)
                    .decisions());
  }

  @Override
  public List<SuggestedDeletion> suggest(IndexDay index, Proposal proposal) {
    ReviewDates review = proposal.dates();
    return isAnnual(review)
            || Transition.of(index).filter(transition -> transition.covers(review)).isPresent()
        ? List.of()
        : OverRepresentation.suggest(index, proposal);
  }

  @Override
  public void implement(IndexDay index, Implementation review) {
    Proposal proposal = review.proposal();
    Optional<Transition> transition =
        Transition.of(index).filter(planned -> planned.covers(proposal.dates()));
    if (transition.isPresent() && transition.get().isCompleteAt(proposal.dates())) {
      SUCCESSOR.implement(index, review);
      return;
    }
    if (transition.isPresent()) {
      PlannedSizes.implement(index, review, proposal.memory());
    }
    ReviewedTerms.implement(
        index,
        review,
        decision -> true,
        new LateOfferings(index, proposal.dates())::broughtForward);
    IdleAdditions.warn(index, proposal.dates().cutOff());
    DataGaps.warn(index, proposal.of(index.id()));
    warnOfEmptyCountries(
        index,
        proposal.of(index.id()),
        Geography.after(index.facts(), proposal.dates().implement()));
  }

  @Override
  public Set<SecurityId> retestedAtCutOff(Facts facts, ReviewDates review) {
    return LateOfferings.sellers(facts, review);
  }

  @Override
  public int monthsOfTrading() {
    return 12;
  }

  private static void warnOfEmptyCountries(
      IndexDay index, List<Decision> decisions, Geography geography) {
    Map<Country, Boolean> represented = new TreeMap<>();
    decisions.forEach(
        decision ->
            represented.merge(
                geography.country(decision.security()),
                decision.verdict().holdsAfter(),
                Boolean::logicalOr));
    represented
        .entrySet()
        .removeIf(
            country -> country.getValue() || geography.rules(country.getKey()).minimumSize() == 0);
    if (!represented.isEmpty()) {
      index
          .book()
          .warn(
              Warning.Kind.SMALL_MARKET,
              "%s has no constituent in %s: the market is too small, or too closed, for any security to be eligible."
                  .formatted(
                      index.id(),
                      represented.keySet().stream()
                          .map(Country::code)
                          .collect(Collectors.joining(", "))));
    }
  }
}
