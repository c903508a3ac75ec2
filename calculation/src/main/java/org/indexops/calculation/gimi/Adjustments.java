package org.indexops.calculation.gimi;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.calculation.holding.Factors;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calendars.cycle.ReviewDates;
import org.jspecify.annotations.Nullable;

/** Gives each security of a review its update thresholds and its factor for foreign room. */
final class Adjustments {
  private final ReviewContext review;
  private final Limits limits;
  private final ForeignRoom room;
  private final UpdateThresholds thresholds;
  private final LocalDate lastRead;

  Adjustments(ReviewContext review) {
    this.review = review;
    IndexDay index = review.index();
    limits = review.limits();
    room = new ForeignRoom(index.facts(), limits);
    thresholds = new UpdateThresholds(index, limits);
    lastRead =
        index.facts().timetable().implementedInYearTo(index.day()).stream()
            .map(ReviewDates::cutOff)
            .reduce(index.facts().family().root().baseDate(), (earlier, later) -> later);
  }

  /**
   * The line of a security on its latest terms.
   *
   * @param predecessor whose factors it has: itself, unless it replaces another listing
   */
  Line line(Candidate latest, SecurityId predecessor, Memory.@Nullable Slot slot) {
    boolean member = slot != null && slot.held() != Size.OUT;
    Factors was = member ? ofMember(predecessor) : review.before().factors(latest.id());
    ForeignRoom.Judged judged =
        member
            ? room.ofMember(latest, was, review.period())
            : room.ofNewcomer(latest, was, review.period());
    Factors.InUse inUse = was.inUse();
    UpdateThresholds.Updated updated =
        member && inUse != null && predecessor.equals(latest.id())
            ? thresholds.apply(latest, inUse)
            : new UpdateThresholds.Updated(latest, List.of());
    return new Line(
        updated.security(),
        slot,
        SteppedTerms.factor(latest, judged.factors(), limits).doubleValue(),
        new Adjustment(
            latest.terms(),
            was,
            judged.factors(),
            Stream.concat(Restrictions.sanction(latest).stream(), judged.reason().stream())
                .toList(),
            updated.reasons()));
  }

  /**
   * A member from edition 2010 has the factor that its room gave it at its last review, with no
   * wait.
   */
  Factors ofMember(SecurityId member) {
    Factors remembered = review.before().factors(member);
    if (remembered.inUse() != null) {
      return remembered;
    }
    BigDecimal stated = review.index().facts().describe(member, lastRead).ownership().foreignRoom();
    return remembered.withRoom(room.ofNewcomer(stated == null ? 1 : stated.doubleValue()), null);
  }
}
