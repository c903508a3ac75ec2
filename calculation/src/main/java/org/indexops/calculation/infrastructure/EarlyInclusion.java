package org.indexops.calculation.infrastructure;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Newcomer;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.InfrastructureGroup;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Newcomers;

/**
 * Section 3.2.1: only a new security that comes of an event on a constituent enters between
 * reviews. It enters with the parent, until a review has had the chance to select it.
 */
final class EarlyInclusion {
  private EarlyInclusion() {}

  static void apply(IndexDay index) {
    List<Newcomer> newcomers =
        Newcomers.at(index).stream()
            .filter(
                newcomer ->
                    newcomer.comesOfConstituent()
                        && newcomer.origin().kind() != Newcomer.Kind.ACQUIRER)
            .toList();
    for (Newcomer newcomer : newcomers) {
      index.parent().changes().stream()
          .filter(
              change ->
                  change.kind() == Change.Kind.ADD && change.security().equals(newcomer.security()))
          .findFirst()
          .ifPresent(addition -> follow(index, newcomer, addition));
    }
    Newcomers.remember(
        index,
        newcomers.stream()
            .filter(
                newcomer ->
                    !index.book().holds(newcomer.security()) && !wasReviewed(index, newcomer))
            .toList());
  }

  private static void follow(IndexDay index, Newcomer newcomer, Change addition) {
    SecurityId security = newcomer.security();
    Optional<InfrastructureGroup> group = SectorGroup.of(index, security);
    Optional<Holding> entrant = index.parent().find(security);
    if (group.isEmpty() || entrant.isEmpty() || index.book().holds(security)) {
      return;
    }
    Newcomer.Origin origin = newcomer.origin();
    double factor =
        SectorCap.factorOf(index, group.get()).orElse(requireNonNull(origin.cappingFactor()));
    index
        .book()
        .add(
            new Holding(security, entrant.get().terms(), factor),
            new Grounds(
                Cause.EVENT,
                index.day().equals(origin.close())
                    ? origin.announced()
                    : addition.grounds().announced(),
                InfrastructureRule.EARLY_INCLUSION.because(
                    "New security from the constituent %s (%s)"
                        .formatted(origin.source(), origin.event()))));
  }

  private static boolean wasReviewed(IndexDay index, Newcomer newcomer) {
    LocalDate firstClose = newcomer.firstClose();
    return firstClose != null
        && index.facts().timetable().implementedInYearTo(index.day()).stream()
            .anyMatch(review -> !review.cutOff().isBefore(firstClose));
  }
}
