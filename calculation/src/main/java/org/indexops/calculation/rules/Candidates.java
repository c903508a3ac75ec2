package org.indexops.calculation.rules;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.IndexBook;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Candidate;

/**
 * The securities from which an index chooses.
 *
 * @param terms for each, the shares and FIF at which it would be held, as of the day of selection
 */
record Candidates(SortedMap<SecurityId, Optional<Terms>> terms) {
  /** At a cut-off's close. */
  static Candidates atCutOff(IndexDay index, FieldValues fields, List<Decision> parents) {
    if (!RulesIndex.of(index).reviewedWithParent()) {
      return onOwnTerms(
          index.definition().parent() == null ? listed(index, fields) : members(index.parent()),
          fields);
    }
    return index
        .shared()
        .once(Candidates.class, index.parent().index(), () -> leftBy(parents, index, fields));
  }

  /**
   * On the base date, for a selection that may be as of an earlier close. If the parent or this
   * definition is younger than that, the parent's members are today's.
   */
  static Candidates atLaunch(IndexDay index, FieldValues fields) {
    if (index.definition().parent() == null) {
      return onOwnTerms(listed(index, fields), fields);
    }
    if (!RulesIndex.of(index).reviewedWithParent()) {
      Memory.PastMembers past = index.parent().memory().pastMembers().get(fields.day());
      return onOwnTerms(past == null ? members(index.parent()) : past.members().stream(), fields);
    }
    SortedMap<SecurityId, Optional<Terms>> terms = new TreeMap<>();
    index
        .parent()
        .members()
        .forEach(
            member ->
                terms.put(
                    member.security(), Optional.of(asOf(fields.day(), member, index.market()))));
    return new Candidates(terms);
  }

  private static Candidates leftBy(List<Decision> parents, IndexDay index, FieldValues fields) {
    Valuation market = index.market();
    SortedMap<SecurityId, Optional<Terms>> terms = new TreeMap<>();
    index
        .parent()
        .members()
        .forEach(
            member ->
                terms.put(member.security(), Optional.of(asOf(fields.day(), member, market))));
    for (Decision parent : parents) {
      SecurityId security = parent.security();
      DatedTerms decided = parent.terms();
      if (parent.verdict() == Decision.Verdict.DELETE) {
        terms.remove(security);
      } else if (parent.verdict().holdsAfter() && decided != null) {
        terms.put(
            security, Optional.of(market.shareHistory().forward(security, decided, fields.day())));
      } else if (parent.verdict() == Decision.Verdict.ADD) {
        terms.put(security, fields.listed(security).map(Candidate::terms));
      }
    }
    return new Candidates(terms);
  }

  /** A holding's shares are those that its last close is for. */
  private static Terms asOf(LocalDate day, Holding member, Valuation market) {
    SecurityId security = member.security();
    return member
        .terms()
        .scaled(
            market.waitingFactor(security)
                / market.shareHistory().factor(security, day, market.day()));
  }

  private static Candidates onOwnTerms(Stream<SecurityId> securities, FieldValues fields) {
    SortedMap<SecurityId, Optional<Terms>> terms = new TreeMap<>();
    securities.forEach(
        security -> terms.put(security, fields.listed(security).map(Candidate::terms)));
    return new Candidates(terms);
  }

  private static Stream<SecurityId> listed(IndexDay index, FieldValues fields) {
    return index.facts().securities().ids().stream()
        .filter(security -> fields.listed(security).isPresent());
  }

  private static Stream<SecurityId> members(IndexBook parent) {
    return parent.members().stream().map(Holding::security);
  }
}
