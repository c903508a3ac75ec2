package org.indexops.calculation.gimi;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.indexops.calculation.gics.Reclassification;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.methodology.Methodologies;
import org.indexops.calculation.methodology.Methodology;
import org.indexops.calculation.methodology.ParentChanges;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Selection;
import org.indexops.calendars.cycle.ReviewDates;

/**
 * One size segment. The family's root sizes the whole universe, and the other segments follow it.
 */
public final class Gimi implements Methodology {
  /** Makes it known to {@link Methodologies}. */
  public static final class Registration extends Methodologies.Registration {
    public Registration() {
      super(MethodologyId.MSCI_GIMI, new Gimi());
    }
  }

  /** A Standard index that has moved to GIMI names no segment. */
  static Segment segment(IndexDay index) {
    return segment(index.definition());
  }

  static Segment segment(IndexDefinition definition) {
    return Objects.requireNonNullElse(definition.segment(), Segment.STANDARD);
  }

  @Override
  public void construct(IndexDay index) {
    if (index.parentBook() == null) {
      Selection first = SizeReview.make(Selection.atLaunch(index), true);
      first.place();
      SmallMarkets.warn(index, index.book().memory(), first.geography(), index.limits());
    } else {
      missing(index).forEach(index.book()::place);
    }
  }

  @Override
  public void maintain(IndexDay index, List<Proposal> open) {
    Edition.of(index).maintenance().apply(index, open);
  }

  @Override
  public List<Decision> propose(IndexDay index, ReviewDates review, List<Decision> roots) {
    if (index.parentBook() == null) {
      return SizeReview.atCutOff(index, review).decisions();
    }
    Memory planned =
        PlannedSizes.amended(
            index.parent().memory(), roots, segment(index.facts().family().root()));
    List<Decision> decisions = new ArrayList<>();
    for (Decision root : roots) {
      SecurityId security = root.security();
      Size size = planned.slot(security).held();
      // An amendment must reach whichever segment an event puts the security in after the cut-off.
      boolean late =
          Amendment.made(root)
              && size == Size.OUT
              && index.parent().opening().memory().slot(security).held() == Size.OUT;
      Decision.Verdict verdict =
          late
              ? root.verdict()
              : Decision.Verdict.of(index.book().holds(security), size.isIn(segment(index)));
      // The root's decisions already say why each security is outside.
      if (late || verdict != Decision.Verdict.EXCLUDE) {
        decisions.add(new Decision(security, verdict, root.terms(), root.reason()));
      }
    }
    return decisions;
  }

  /** The root takes every segment's amendments, and the other segments follow it. */
  @Override
  public List<Decision> amend(
      IndexDay index, ReviewDates review, List<Decision> decisions, List<Amendment> amendments) {
    return index.parentBook() == null
        ? SizeAmendments.apply(index, review, decisions, amendments)
        : decisions;
  }

  @Override
  public void implement(IndexDay index, Implementation review) {
    Edition.of(index).implementation().accept(index, review);
  }

  /** A segment that started after a review's cut-off takes its sizes all the same. */
  @Override
  public void followParent(IndexDay index) {
    if (index.parentBook() != null) {
      Grounds grounds =
          new Grounds(
              Cause.PARENT,
              null,
              GimiRule.SIZE_SEGMENT.because("Follows the review of " + index.parent().index()));
      strays(index).forEach(security -> index.book().delete(security, grounds));
      missing(index).forEach(holding -> index.book().add(holding, grounds));
      ParentChanges.followTerms(index, grounds);
    }
  }

  /** GICS codes do not bear on size. */
  @Override
  public void reclassify(IndexDay index, List<Reclassification> changes) {}

  @Override
  public int monthsOfTrading() {
    return 12;
  }

  static List<SecurityId> strays(IndexDay index) {
    return index.book().members().stream()
        .map(Holding::security)
        .filter(member -> !index.parent().memory().slot(member).held().isIn(segment(index)))
        .toList();
  }

  /** On the root's terms where it holds them too. */
  static List<Holding> missing(IndexDay index) {
    Geography geography = Geography.after(index.facts(), index.day());
    Memory memory = index.parent().memory();
    return memory.slots().keySet().stream()
        .filter(
            security ->
                memory.slot(security).held().isIn(segment(index)) && !index.book().holds(security))
        .sorted()
        .flatMap(
            security ->
                index
                    .parent()
                    .find(security)
                    .or(
                        () ->
                            Candidate.of(index.market(), geography, security)
                                .map(found -> GimiEvents.holding(index, found)))
                    .stream())
        .toList();
  }
}
