package org.indexops.calculation.universe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calendars.cycle.ReviewDates;

/**
 * What one selection decides about each listed security. A later word on a security replaces an
 * earlier one.
 */
public final class Selection {
  /** The terms of a security that stays out are those on which an operator could add it. */
  public record Outcome(boolean taken, Terms terms, Reason reason) {}

  private final IndexDay index;
  private final Geography geography;
  private final SortedMap<SecurityId, Outcome> outcomes = new TreeMap<>();

  private Selection(IndexDay index, Geography geography) {
    this.index = index;
    this.geography = geography;
  }

  public static Selection atLaunch(IndexDay index) {
    return new Selection(index, Geography.after(index.facts(), index.day()));
  }

  public static Selection atCutOff(IndexDay index, ReviewDates review) {
    return new Selection(index, Geography.after(index.facts(), review.implement()));
  }

  public IndexDay index() {
    return index;
  }

  /** As it will be once the selection takes effect. */
  public Geography geography() {
    return geography;
  }

  /** In order of id. */
  public List<Candidate> listed() {
    return index.facts().securities().ids().stream()
        .flatMap(security -> Candidate.of(index.market(), geography, security).stream())
        .toList();
  }

  public void take(Candidate candidate, Terms terms, Reason reason) {
    decide(candidate.id(), new Outcome(true, terms, reason));
  }

  public void leaveOut(Candidate candidate, Terms terms, Reason reason) {
    decide(candidate.id(), new Outcome(false, terms, reason));
  }

  public void decide(SecurityId security, Outcome outcome) {
    outcomes.put(security, outcome);
  }

  public SortedMap<SecurityId, Outcome> outcomes() {
    return Collections.unmodifiableSortedMap(outcomes);
  }

  /** One for each listed security and each member. */
  public List<Decision> decisions() {
    List<Decision> decisions = new ArrayList<>();
    outcomes.forEach(
        (security, outcome) ->
            decisions.add(
                new Decision(
                    security,
                    Decision.Verdict.of(index.book().holds(security), outcome.taken()),
                    new DatedTerms(index.day(), outcome.terms()),
                    outcome.reason())));
    index.book().members().stream()
        .map(Holding::security)
        .filter(member -> !outcomes.containsKey(member))
        .forEach(
            member ->
                decisions.add(
                    new Decision(
                        member,
                        Decision.Verdict.DELETE,
                        null,
                        UniverseRule.NOT_LISTED.because("Not listed at the cut-off"))));
    return decisions;
  }

  /** Makes it an index's first holdings. */
  public void place() {
    outcomes.forEach(
        (security, outcome) -> {
          if (outcome.taken()) {
            index
                .book()
                .place(
                    new Holding(
                        security,
                        index
                            .market()
                            .current(security, new DatedTerms(index.day(), outcome.terms())),
                        1));
          }
        });
    DataGaps.warn(index, decisions());
  }
}
