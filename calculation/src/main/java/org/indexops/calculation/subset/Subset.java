package org.indexops.calculation.subset;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.gics.Reclassification;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Rule;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Scope;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.methodology.Methodologies;
import org.indexops.calculation.methodology.Methodology;
import org.indexops.calculation.methodology.ParentChanges;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.market.DayCalendar;

/** Holds exactly the part of its parent that is in its scope, at the parent's relative weights. */
public final class Subset implements Methodology {
  /** Makes it known to {@link Methodologies}. */
  public static final class Registration extends Methodologies.Registration {
    public Registration() {
      super(MethodologyId.SUBSET, new Subset());
    }
  }

  private enum Rules implements Rule {
    SCOPE
  }

  @Override
  public void construct(IndexDay index) {
    Function<SecurityId, Geography> geography = after(index, index.day());
    index.parent().members().stream()
        .filter(held -> isIn(index, held.security(), geography.apply(held.security())))
        .forEach(index.book()::place);
  }

  /** Countries move with a review, which follows the close. */
  @Override
  public void maintain(IndexDay index, List<Proposal> open) {
    if (index.parent().isEdited() || !scope(index).gics().isEmpty()) {
      LocalDate eve = DayCalendar.BUSINESS_DAYS.previous(index.day());
      follow(
          index,
          after(index, eve),
          security -> true,
          Cause.PARENT,
          (security, reason) ->
              index
                  .facts()
                  .classification()
                  .announcementForClose(security, index.day())
                  .map(announced -> new Grounds(Cause.GICS, announced, reason))
                  .orElseGet(() -> new Grounds(Cause.EVENT, null, reason)));
    }
  }

  @Override
  public void followParent(IndexDay index) {
    follow(
        index,
        after(index, index.day()),
        security -> true,
        Cause.PARENT,
        (security, reason) -> new Grounds(Cause.PARENT, null, reason));
  }

  /** The month end's close has made these changes already, unless the step is tried before it. */
  @Override
  public void reclassify(IndexDay index, List<Reclassification> changes) {
    ParentChanges.follow(index, Cause.PARENT);
    List<String> codes = scope(index).gics();
    changes.stream()
        .filter(
            change -> !codes.isEmpty() && codes.stream().noneMatch(change.to().code()::startsWith))
        .forEach(
            change ->
                index
                    .book()
                    .delete(
                        change.security(),
                        new Grounds(
                            Cause.GICS,
                            change.announced(),
                            Rules.SCOPE.because("Reclassified to GICS " + change.to()))));
  }

  /** Only additions and deletions: the parent's decisions say why the rest stay. */
  @Override
  public List<Decision> propose(IndexDay index, ReviewDates review, List<Decision> parents) {
    Geography geography = Geography.after(index.facts(), review.implement());
    Map<SecurityId, Decision> moves =
        parents.stream()
            .filter(
                parent ->
                    parent.verdict() == Decision.Verdict.ADD
                        || parent.verdict() == Decision.Verdict.DELETE)
            .collect(Collectors.toMap(Decision::security, parent -> parent));
    List<Decision> decisions = new ArrayList<>();
    for (SecurityId security :
        Stream.concat(
                index.parent().members().stream().map(Holding::security), moves.keySet().stream())
            .distinct()
            .toList()) {
      Decision parent = moves.get(security);
      boolean held = index.book().holds(security);
      if (held
              != ((parent == null || parent.verdict().holdsAfter())
                  && isIn(index, security, geography))
          && (held || keepsItsSector(index, security, review))) {
        decisions.add(
            new Decision(
                security,
                Decision.Verdict.of(held, !held),
                null,
                parent == null ? moved(index, security, geography) : parent.reason()));
      }
    }
    return decisions;
  }

  @Override
  public String explainSelection(
      Facts facts, IndexDefinition index, SecurityId security, LocalDate day, boolean held) {
    return "It is in %s, and %s this index's scope (%s%s)."
        .formatted(
            index.parent(),
            held ? "within" : "outside",
            facts.describe(security, day).country().englishName(),
            facts.classification().inForce(security, day).map(code -> ", GICS " + code).orElse(""));
  }

  @Override
  public void implement(IndexDay index, Implementation review) {
    Geography reviewed = Geography.after(index.facts(), review.proposal().dates().implement());
    follow(
        index,
        security -> reviewed,
        review.due(),
        Cause.REVIEW,
        (security, reason) -> review.grounds(reason));
  }

  private static Function<SecurityId, Geography> after(IndexDay index, LocalDate close) {
    Geography usual = Geography.after(index.facts(), close);
    return security ->
        Placement.beforePostponedReview(security, index.facts(), close).orElse(usual);
  }

  private static void follow(
      IndexDay index,
      Function<SecurityId, Geography> geographyOf,
      Predicate<SecurityId> mayMove,
      Cause cause,
      BiFunction<SecurityId, Reason, Grounds> ownMove) {
    ParentChanges.follow(index, cause);
    Map<SecurityId, Change> added =
        index.parent().changes().stream()
            .filter(change -> change.kind() == Change.Kind.ADD)
            .collect(Collectors.toMap(Change::security, change -> change, (first, last) -> last));
    for (Holding held : index.parent().members()) {
      SecurityId security = held.security();
      Optional<Holding> own = index.book().find(security);
      Geography geography = geographyOf.apply(security);
      if (mayMove.test(security) && own.isPresent() != isIn(index, security, geography)) {
        Change addition = added.get(security);
        Grounds grounds =
            addition == null
                ? ownMove.apply(security, moved(index, security, geography))
                : ParentChanges.grounds(addition, cause);
        own.ifPresentOrElse(
            leaving -> index.book().delete(security, grounds),
            () -> index.book().add(held, grounds));
      } else if (own.isPresent() && !own.get().equals(held)) {
        index.book().place(held);
      }
    }
  }

  /** A review adds no security whose new GICS code is known to keep it out. */
  private static boolean keepsItsSector(IndexDay index, SecurityId security, ReviewDates review) {
    List<String> codes = scope(index).gics();
    return codes.isEmpty()
        || index
            .facts()
            .classification()
            .expected(security, review.announce(), review.implement())
            .map(gics -> codes.stream().anyMatch(gics.code()::startsWith))
            .orElse(true);
  }

  private static Reason moved(IndexDay index, SecurityId security, Geography geography) {
    return Rules.SCOPE.because(
        "Is now placed in " + Placement.of(security, geography, index.day()).describe());
  }

  private static boolean isIn(IndexDay index, SecurityId security, Geography geography) {
    return Placement.of(security, geography, index.day()).isIn(scope(index));
  }

  private static Scope scope(IndexDay index) {
    return index.definition().options().scope();
  }
}
