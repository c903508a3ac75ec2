package org.indexops.calculation.infrastructure;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.InfrastructureGroup;
import org.indexops.calculation.security.SecurityId;

/**
 * Section 3.2.1: only a new security that comes of an event on a constituent enters between
 * reviews.
 */
final class EarlyInclusion {
  private EarlyInclusion() {}

  static void apply(IndexDay index) {
    for (Change change : index.parent().changes()) {
      if (change.kind() == Change.Kind.ADD && !index.book().holds(change.security())) {
        index.parent().find(change.security()).ifPresent(entrant -> consider(index, entrant));
      }
    }
  }

  private static void consider(IndexDay index, Holding entrant) {
    Optional<InfrastructureGroup> group = SectorGroup.of(index, entrant.security());
    if (group.isEmpty()) {
      return;
    }
    for (CorporateEvent event : index.facts().events().atClose(index.day())) {
      Holding origin = index.book().opening().bySecurity().get(event.security());
      if (origin != null && creates(index, event, entrant.security())) {
        Reason reason =
            InfrastructureRule.EARLY_INCLUSION.because(
                "New security from the constituent %s (%s)"
                    .formatted(event.security(), event.label()));
        double factor = SectorCap.factorOf(index, group.get()).orElse(origin.cappingFactor());
        index
            .book()
            .add(
                new Holding(entrant.security(), entrant.terms(), factor),
                new Grounds(Cause.EVENT, event.announcedOn(), reason));
        return;
      }
    }
  }

  private static boolean creates(IndexDay index, CorporateEvent event, SecurityId entrant) {
    if (event.terms() instanceof EventTerms.SpinOff spinOff) {
      return spinOff.spun().equals(entrant);
    }
    // A merger's new company is unknown before the deal; an established acquirer waits for a
    // review.
    LocalDate before = Objects.requireNonNullElse(event.announcedOn(), event.date()).minusDays(1);
    return event.shareAcquirer().equals(Optional.of(entrant))
        && index.facts().securities().knownOn(entrant, before).isEmpty();
  }
}
