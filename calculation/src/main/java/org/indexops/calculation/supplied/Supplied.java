package org.indexops.calculation.supplied;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Rule;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.methodology.ClosingEvents;
import org.indexops.calculation.methodology.ExDate;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.methodology.Methodologies;
import org.indexops.calculation.methodology.Methodology;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.review.ReviewedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.market.DayCalendar;

/**
 * Members come from {@code memberships}; shares and FIFs are maintained as MSCI maintains them. An
 * index that has rows in {@code weights} follows {@link SuppliedByWeight} instead.
 */
public final class Supplied implements Methodology {
  /** Makes it known to {@link Methodologies}. */
  public static final class Registration extends Methodologies.Registration {
    public Registration() {
      super(MethodologyId.SUPPLIED, new Supplied());
    }
  }

  private enum Rules implements Rule {
    MEMBERSHIP
  }

  private static final SuppliedByWeight BY_WEIGHT = new SuppliedByWeight();

  @Override
  public void applyExDates(IndexDay index, List<ExDate> exDates) {
    if (hasWeights(index)) {
      BY_WEIGHT.applyExDates(index, exDates);
    } else {
      Methodology.super.applyExDates(index, exDates);
    }
  }

  @Override
  public List<Decision> amend(
      IndexDay index, ReviewDates review, List<Decision> decisions, List<Amendment> amendments) {
    return hasWeights(index)
        ? BY_WEIGHT.amend(index, review, decisions, amendments)
        : Methodology.super.amend(index, review, decisions, amendments);
  }

  @Override
  public void construct(IndexDay index) {
    if (hasWeights(index)) {
      BY_WEIGHT.construct(index);
      return;
    }
    for (SecurityId security :
        index.facts().memberships().changing(index.id(), LocalDate.MIN, index.day())) {
      if (isMember(index, security, index.day()) && canJoin(index, security)) {
        index.book().place(new Holding(security, index.market().known(security), 1));
      }
    }
  }

  @Override
  public void maintain(IndexDay index, List<Proposal> open) {
    if (hasWeights(index)) {
      BY_WEIGHT.maintain(index, open);
      return;
    }
    ClosingEvents.apply(index);
    for (SecurityId security : changingAt(index, index.day())) {
      if (open.stream().anyMatch(proposal -> takesOver(proposal, index, security))) {
        continue;
      }
      if (!isMember(index, security, index.day())) {
        index.book().delete(security, new Grounds(Cause.EVENT, null, left()));
      } else if (!index.book().holds(security) && canJoin(index, security)) {
        index
            .book()
            .add(
                new Holding(security, index.market().known(security), 1),
                new Grounds(Cause.EVENT, null, joined()));
      }
    }
  }

  @Override
  public List<Decision> propose(IndexDay index, ReviewDates review, List<Decision> parents) {
    if (hasWeights(index)) {
      return BY_WEIGHT.propose(index, review, parents);
    }
    Map<SecurityId, Decision> decisions = new HashMap<>();
    for (Holding member : index.book().members()) {
      decisions.put(
          member.security(),
          decision(
              index,
              review,
              member.security(),
              Decision.Verdict.KEEP,
              Rules.MEMBERSHIP.because("Stays in the supplied membership")));
    }
    LocalDate eve = DayCalendar.BUSINESS_DAYS.previous(review.implement());
    for (SecurityId security : changingAt(index, review.implement())) {
      // Only the events known at the cut-off may end a spell here.
      boolean before = isMember(index, security, eve, review.cutOff());
      boolean after = isMember(index, security, review.implement(), review.cutOff());
      if (before != after) {
        decisions.put(
            security,
            decision(
                index,
                review,
                security,
                after ? Decision.Verdict.ADD : Decision.Verdict.DELETE,
                after ? joined() : left()));
      }
    }
    return List.copyOf(decisions.values());
  }

  @Override
  public void implement(IndexDay index, Implementation review) {
    if (hasWeights(index)) {
      BY_WEIGHT.implement(index, review);
      return;
    }
    // While a closed market's changes waited, a later membership row may have overtaken them.
    Set<SecurityId> overtaken =
        index
            .facts()
            .memberships()
            .changing(index.id(), review.proposal().dates().implement(), index.day());
    ReviewedTerms.implement(
        index,
        review,
        decision ->
            !overtaken.contains(decision.security())
                && (decision.verdict() != Decision.Verdict.ADD
                    || canJoin(index, decision.security())));
  }

  private static boolean hasWeights(IndexDay index) {
    return index.facts().data().weights().has(index.id());
  }

  /** One that has not traded since its listing ended would be held at a dead price for ever. */
  private static boolean canJoin(IndexDay index, SecurityId security) {
    Optional<CorporateEvent> end =
        index
            .market()
            .findQuote(security)
            .flatMap(
                last ->
                    index
                        .facts()
                        .events()
                        .exit(
                            security,
                            DayCalendar.BUSINESS_DAYS.previous(last.date()),
                            index.day()));
    end.ifPresent(
        event ->
            index
                .book()
                .warn(
                    Warning.Kind.LEFT_OUT,
                    "%s does not join %s, although memberships says so: it has no price since its %s of %s."
                        .formatted(security, index.id(), event.label(), event.date())));
    return end.isEmpty();
  }

  /** A membership change dated on an implementation day is part of that review. */
  private static boolean takesOver(Proposal proposal, IndexDay index, SecurityId security) {
    return proposal.dates().implement().equals(index.day())
        && proposal.of(index.id()).stream()
            .anyMatch(decision -> decision.security().equals(security));
  }

  private static Set<SecurityId> changingAt(IndexDay index, LocalDate close) {
    return index
        .facts()
        .memberships()
        .changing(index.id(), DayCalendar.BUSINESS_DAYS.previous(close), close);
  }

  private static boolean isMember(IndexDay index, SecurityId security, LocalDate day) {
    return isMember(index, security, day, day);
  }

  private static boolean isMember(
      IndexDay index, SecurityId security, LocalDate day, LocalDate eventsUpTo) {
    return index
        .facts()
        .memberships()
        .spell(index.id(), security, day)
        .filter(
            spell ->
                index
                    .facts()
                    .events()
                    .exit(security, spell.added().minusDays(1), eventsUpTo)
                    .isEmpty())
        .isPresent();
  }

  private static Decision decision(
      IndexDay index,
      ReviewDates review,
      SecurityId security,
      Decision.Verdict verdict,
      Reason reason) {
    return new Decision(
        security,
        verdict,
        ReviewedTerms.atCutOff(index.facts(), security, review).orElse(null),
        reason);
  }

  private static Reason joined() {
    return Rules.MEMBERSHIP.because("Joins the supplied membership");
  }

  private static Reason left() {
    return Rules.MEMBERSHIP.because("Leaves the supplied membership");
  }
}
