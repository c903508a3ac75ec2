package org.indexops.calculation.gimi;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.ReviewDates;

/**
 * An operator's amendment to any segment gives the security one size and one FIF for them all, so
 * the segments stay a partition.
 */
final class SizeAmendments {
  private SizeAmendments() {}

  /** Returns the root's decisions, and has its book remember the amended sizes. */
  static List<Decision> apply(
      IndexDay root, ReviewDates review, List<Decision> decisions, List<Amendment> amendments) {
    Map<IndexId, Segment> segments =
        root.facts().family().indexes().stream()
            .filter(index -> index.parent() == null)
            .collect(Collectors.toMap(IndexDefinition::id, Gimi::segment));
    Map<SecurityId, Decision> amended = new HashMap<>();
    decisions.forEach(decision -> amended.put(decision.security(), decision));
    Memory planned = root.book().memory();
    Map<SecurityId, Memory.Slot> slots = new HashMap<>(planned.slots());
    for (Amendment amendment : standing(amendments, segments.keySet())) {
      SecurityId security = amendment.security();
      Memory.Slot slot = slots.getOrDefault(security, Memory.Slot.OUTSIDE);
      Size present = root.book().opening().memory().slot(security).held();
      Size size =
          resize(
              amendment.action(),
              requireNonNull(segments.get(amendment.index())),
              present,
              slot.held());
      // One that enters after the cut-off has no size yet, and must still be deleted.
      boolean deleteLate = slot.held() == Size.OUT && amendment.action() == Amendment.Action.DROP;
      if (size != slot.held()) {
        slots.put(security, new Memory.Slot(slot.company(), size));
      }
      Decision.Verdict verdict =
          deleteLate
              ? Decision.Verdict.DELETE
              : Decision.Verdict.of(root.book().holds(security), size.isIn(Gimi.segment(root)));
      // Every segment needs the same terms, also for a security whose first row is after the
      // cut-off.
      DatedTerms terms =
          Optional.ofNullable(amended.get(security))
              .map(Decision::terms)
              .orElseGet(
                  () ->
                      Edition.of(root)
                          .rowTerms()
                          .apply(root.facts().describe(security, review.cutOff())));
      amended.put(security, amendment.decide(verdict, terms));
    }
    root.book().remember(planned.withSlots(slots));
    return List.copyOf(amended.values());
  }

  /**
   * A kept security, and one whose addition is dropped, stays where it is. A dropped member leaves
   * every segment. An added one takes the segment's nearest size.
   */
  private static Size resize(Amendment.Action action, Segment segment, Size present, Size planned) {
    return switch (action) {
      case KEEP, ADD ->
          planned.isIn(segment)
              ? planned
              : present.isIn(segment) ? present : nearest(segment, planned);
      case DROP -> !planned.isIn(segment) ? planned : present.isIn(segment) ? Size.OUT : present;
      case SET_FIF, SET_SHARES, UNDO -> planned;
    };
  }

  private static Size nearest(Segment segment, Size to) {
    return Stream.of(Size.values())
        .filter(size -> size.isIn(segment))
        .min(Comparator.comparingInt(size -> Math.abs(size.compareTo(to))))
        .orElseThrow();
  }

  /** An undo on any segment withdraws the security's earlier amendments on them all. */
  private static List<Amendment> standing(List<Amendment> amendments, Set<IndexId> segments) {
    List<Amendment> standing = new ArrayList<>();
    for (Amendment amendment : amendments) {
      if (!segments.contains(amendment.index())) {
        continue;
      }
      if (amendment.action() == Amendment.Action.UNDO) {
        standing.removeIf(earlier -> earlier.security().equals(amendment.security()));
      } else {
        standing.add(amendment);
      }
    }
    return standing;
  }
}
