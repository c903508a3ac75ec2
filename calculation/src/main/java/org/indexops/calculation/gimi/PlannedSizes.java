package org.indexops.calculation.gimi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.security.SecurityId;

/** Carries a review's sizes into the family's memory. */
public final class PlannedSizes {
  private PlannedSizes() {}

  /**
   * An operator who overrules the root's decision moves the security for every segment: to the
   * nearest size inside the root's, or out of them all.
   */
  static Memory amended(Memory planned, List<Decision> roots, Segment rootSegment) {
    Map<SecurityId, Memory.Slot> slots = new HashMap<>(planned.slots());
    for (Decision decision : roots) {
      Memory.Slot slot = planned.slot(decision.security());
      if (decision.verdict().holdsAfter() != slot.held().isIn(rootSegment)) {
        Size size =
            !decision.verdict().holdsAfter()
                ? Size.OUT
                : switch (rootSegment) {
                  case LARGE -> Size.LARGE;
                  case MID, STANDARD -> Size.MID;
                  case SMALL, IMI -> Size.SMALL;
                };
        slots.put(decision.security(), new Memory.Slot(slot.company(), size));
      }
    }
    return planned.withSlots(slots);
  }

  /**
   * A security that the review never saw, or left out before an event brought it in, keeps the size
   * that the event gave it.
   */
  public static void implement(IndexDay index, Implementation review, Memory planned) {
    Map<SecurityId, Memory.Slot> slots = new HashMap<>(index.book().memory().slots());
    Set<SecurityId> late = LateEntrants.of(index, review.proposal());
    for (Decision decision : review.proposal().of(index.id())) {
      SecurityId security = decision.security();
      boolean enteredSince =
          decision.verdict() == Decision.Verdict.EXCLUDE
              && planned.slot(security).held() == Size.OUT
              && (index.book().holds(security)
                  || (late.contains(security)
                      && index.book().memory().slot(security).held() != Size.OUT));
      if (review.due().test(security) && !enteredSince) {
        slots.compute(
            security,
            (id, was) ->
                index.facts().events().isDelisted(id, index.day())
                    ? null
                    : planned.slots().get(id));
      }
    }
    index
        .book()
        .remember(
            index
                .book()
                .memory()
                .withSlots(slots)
                .withMarkets(planned.markets())
                .withReferences(planned.references()));
  }
}
