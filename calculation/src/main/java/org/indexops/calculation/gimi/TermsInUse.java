package org.indexops.calculation.gimi;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.Events;
import org.indexops.calculation.event.ShareHistory;
import org.indexops.calculation.holding.Factors;
import org.indexops.calculation.holding.IndexBook;
import org.indexops.calculation.holding.InterimRule;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.methodology.ClosingEvents;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Candidate;

/**
 * Keeps the root's memory of each member's terms and factors in step with the segments, since the
 * root holds only its own.
 */
final class TermsInUse {
  private TermsInUse() {}

  /** Through the events that an index takes in. A small offering waits for a review. */
  static Terms forward(IndexDay index, SecurityId security, DatedTerms held) {
    Facts facts = index.facts();
    List<CorporateEvent> all = facts.events().involving(security, held.asOf(), index.day());
    List<CorporateEvent> taken =
        all.stream()
            .filter(
                event ->
                    !(event.terms() instanceof EventTerms.Offering)
                        || ClosingEvents.isLarge(index, event))
            .toList();
    return new ShareHistory(
            facts.securities(),
            taken.size() == all.size() ? facts.events() : new Events(taken),
            index.market().prices())
        .forward(security, held, index.day());
  }

  /** Between reviews. One that enters or changes segment takes the day's shares and free float. */
  static Terms onEntry(IndexDay index, Candidate security) {
    IndexBook root = Objects.requireNonNullElse(index.parentBook(), index.book());
    Factors.InUse inUse = root.memory().factors(security.id()).inUse();
    if (inUse != null
        && (inUse.terms().asOf().equals(index.day())
            || root.memory().slot(security.id()).held()
                == root.opening().memory().slot(security.id()).held())) {
      return forward(index, security.id(), inUse.terms());
    }
    return SteppedTerms.held(security, factorsOnEntry(index, root, security), index.limits());
  }

  /**
   * Remembers the terms of those that this close has brought in or moved, and forgets those that
   * have left.
   */
  static void afterClose(IndexDay root) {
    Memory before = root.book().opening().memory();
    Memory now = root.book().memory();
    if (now.slots().equals(before.slots())) {
      return;
    }
    Geography geography = Geography.after(root.facts(), root.day());
    Map<SecurityId, Factors> factors = new HashMap<>(now.factors());
    factors.replaceAll(
        (security, was) -> now.slot(security).held() == Size.OUT ? was.outside() : was);
    now.slots()
        .forEach(
            (security, slot) -> {
              if (slot.held() != Size.OUT && slot.held() != before.slot(security).held()) {
                Candidate.of(root.market(), geography, security)
                    .ifPresent(
                        entrant ->
                            factors.put(
                                security,
                                factorsOnEntry(root, root.book(), entrant)
                                    .withInUse(
                                        new Factors.InUse(
                                            new DatedTerms(root.day(), onEntry(root, entrant)),
                                            root.day()))));
              }
            });
    root.book().remember(now.withFactors(factors));
  }

  /** Remembers what a review has carried out, as an operator may have amended it. */
  static void afterReview(IndexDay root, Implementation review) {
    Memory now = root.book().memory();
    Memory planned = review.proposal().memory();
    ShareHistory history = root.market().shareHistory();
    Map<SecurityId, Factors> factors = new HashMap<>(now.factors());
    for (Decision decision : review.proposal().of(root.id())) {
      SecurityId security = decision.security();
      DatedTerms decided = decision.terms();
      if (review.due().test(security)) {
        LocalDate exit = now.factors(security).alertBoardExit();
        Factors next = planned.factors(security).withAlertBoardExit(exit);
        factors.put(
            security,
            decided == null || now.slot(security).held() == Size.OUT
                ? next.outside()
                : next.withInUse(
                    new Factors.InUse(
                        new DatedTerms(root.day(), history.forward(security, decided, root.day())),
                        decided.asOf())));
      }
    }
    root.book().remember(now.withFactors(factors));
  }

  /** A member keeps its factors. Its heir is judged as a member, and any other as a newcomer. */
  private static Factors factorsOnEntry(IndexDay index, IndexBook root, Candidate security) {
    Factors was = root.memory().factors(security.id());
    if (was.inUse() != null) {
      return was;
    }
    Limits limits = index.limits();
    ForeignRoom room = new ForeignRoom(index.facts(), limits);
    boolean heir =
        root.opening().memory().slot(security.id()).held() == Size.OUT
            && root.memory().entries().stream()
                .anyMatch(
                    entry ->
                        entry.security().equals(security.id())
                            && Stream.of(InterimRule.INHERITED_SEGMENT, InterimRule.EVENT_RESIZE)
                                .anyMatch(rule -> rule.code().equals(entry.reason().rule())));
    return was.withRoom(
        heir
            ? room.ofMember(BigDecimal.ONE, security.foreignRoom())
            : room.ofNewcomer(security.foreignRoom()),
        null);
  }
}
