package org.indexops.calculation.infrastructure;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.InfrastructureGroup;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.DayCalendar;

/**
 * Section 3.2.1: only a new security that comes of an event on a constituent enters between
 * reviews.
 */
final class EarlyInclusion {
  private EarlyInclusion() {}

  /**
   * {@code kept} are the members of a review, since one that merged has left earlier on its day.
   */
  static void apply(IndexDay index, List<Decision> kept) {
    for (Change change : index.parent().changes()) {
      if (change.kind() == Change.Kind.ADD && !index.book().holds(change.security())) {
        index.parent().find(change.security()).ifPresent(entrant -> consider(index, entrant, kept));
      }
    }
  }

  private static void consider(IndexDay index, Holding entrant, List<Decision> kept) {
    Optional<InfrastructureGroup> group = SectorGroup.of(index, entrant.security());
    if (group.isEmpty()) {
      return;
    }
    Map<SecurityId, Holding> members = index.book().opening().bySecurity();
    Stream.concat(members.keySet().stream(), kept.stream().map(Decision::security))
        .flatMap(member -> openEvents(index, member).stream())
        .filter(event -> creates(index, event, entrant.security()))
        .findFirst()
        .ifPresent(
            event -> {
              Reason reason =
                  InfrastructureRule.EARLY_INCLUSION.because(
                      "New security from the constituent %s (%s)"
                          .formatted(event.security(), event.label()));
              double factor =
                  SectorCap.factorOf(index, group.get())
                      .or(
                          () ->
                              Optional.ofNullable(members.get(event.security()))
                                  .map(Holding::cappingFactor))
                      .orElse(1.0);
              index
                  .book()
                  .add(
                      new Holding(entrant.security(), entrant.terms(), factor),
                      new Grounds(Cause.EVENT, event.announcedOn(), reason));
            });
  }

  /**
   * Today's events, and any spin-off that was still waiting for the member's price this morning.
   */
  private static List<CorporateEvent> openEvents(IndexDay index, SecurityId member) {
    LocalDate eve = DayCalendar.BUSINESS_DAYS.previous(index.day());
    DatedValues closes = index.market().prices().of(member);
    int last = closes.lastUpTo(eve);
    return index
        .facts()
        .events()
        .of(member, last < 0 ? eve : closes.day(last), index.day())
        .stream()
        .filter(event -> event.date().isAfter(eve) || event.terms() instanceof EventTerms.SpinOff)
        .toList();
  }

  private static boolean creates(IndexDay index, CorporateEvent event, SecurityId entrant) {
    if (event.terms() instanceof EventTerms.SpinOff spinOff) {
      return spinOff.spun().equals(entrant);
    }
    // A merger's new company had no price before the deal, or no row before it was announced. An
    // established acquirer waits for a review.
    LocalDate before = Objects.requireNonNullElse(event.announcedOn(), event.date()).minusDays(1);
    return event.shareAcquirer().equals(Optional.of(entrant))
        && (index.facts().securities().knownOn(entrant, before).isEmpty()
            || index.market().prices().of(entrant).lastUpTo(event.date().minusDays(1)) < 0);
  }
}
