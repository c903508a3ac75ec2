package org.indexops.calculation.gimi;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import org.indexops.calculation.event.ForeignLimits;
import org.indexops.calculation.fif.Ownership;
import org.indexops.calculation.holding.Factors;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Figures;
import org.indexops.calendars.cycle.ReviewSchedule;
import org.jspecify.annotations.Nullable;

/**
 * GIMI sections 2.2.8, 3.1.2.6 and 3.1.6.2: the factor for foreign room, and the wait after a cut.
 */
record ForeignRoom(Facts facts, Limits limits) {
  /** A security's factors once its room is judged, and why, unless its room is ample. */
  record Judged(Factors factors, Optional<Reason> reason) {}

  Judged ofNewcomer(Candidate security, Factors was, YearMonth review) {
    double ample = limits.of(Parameter.GIMI_FULL_FOREIGN_ROOM);
    BigDecimal factor = ofNewcomer(security.foreignRoom());
    return new Judged(
        was.outside().withRoom(factor, waiting(security, was.outside(), review)),
        Figures.reaches(security.foreignRoom(), ample)
            ? Optional.empty()
            : Optional.of(
                because(
                    security,
                    "is under",
                    ample,
                    "a newcomer's FIF is multiplied by " + plain(factor))));
  }

  BigDecimal ofNewcomer(double room) {
    return Figures.reaches(room, limits.of(Parameter.GIMI_FULL_FOREIGN_ROOM))
        ? BigDecimal.ONE
        : limits.exact(Parameter.GIMI_LOW_ROOM_FACTOR);
  }

  /** Why a newcomer's room keeps it out, if it does. */
  Optional<Reason> objection(Candidate security, Factors factors, YearMonth now) {
    Factors.RoomCut cut = waiting(security, factors, now);
    return Investability.foreignRoom(security, limits)
        .or(
            () ->
                cut != null && cut.deleted()
                    ? Optional.of(wait(cut, now, "deleted", "it cannot return"))
                    : Optional.empty());
  }

  Judged ofMember(Candidate security, Factors was, YearMonth review) {
    double room = security.foreignRoom();
    BigDecimal current = was.room();
    BigDecimal next = ofMember(current, room);
    Factors.RoomCut waiting = waiting(security, was, review);
    int move = next.compareTo(current);
    if (move < 0) {
      boolean deleted = next.signum() == 0;
      BigDecimal limit =
          Objects.requireNonNullElse(security.owners().foreignLimit(), BigDecimal.ONE);
      return new Judged(
          was.withRoom(deleted ? current : next, new Factors.RoomCut(review, limit, deleted)),
          Optional.of(
              because(
                  security,
                  "is under",
                  stepAbove(room),
                  deleted
                      ? "it is deleted"
                      : "its factor falls from %s to %s".formatted(plain(current), plain(next)))));
    }
    if (move > 0 && waiting != null) {
      return new Judged(
          was, Optional.of(wait(waiting, review, "cut", "its factor stays " + plain(current))));
    }
    return new Judged(
        was.withRoom(next, waiting),
        move > 0
            ? Optional.of(
                because(
                    security,
                    "reaches",
                    stepReached(room),
                    "its factor rises from %s to %s".formatted(plain(current), plain(next))))
            : next.compareTo(BigDecimal.ONE) < 0
                ? Optional.of(
                    because(
                        security,
                        "is under",
                        stepToRise(current),
                        "its factor stays " + plain(current)))
                : Optional.empty());
  }

  /** The book's table. A factor falls to the most that the room allows, and rises to the least. */
  BigDecimal ofMember(BigDecimal current, double room) {
    BigDecimal low = limits.exact(Parameter.GIMI_LOW_ROOM_FACTOR);
    BigDecimal least = limits.exact(Parameter.GIMI_LEAST_ROOM_FACTOR);
    if (reaches(room, Parameter.GIMI_FULL_FOREIGN_ROOM)) {
      return BigDecimal.ONE;
    }
    if (reaches(room, Parameter.GIMI_FOREIGN_ROOM)) {
      return current.max(low);
    }
    if (reaches(room, Parameter.GIMI_LOW_FOREIGN_ROOM)) {
      return current.min(low);
    }
    return reaches(room, Parameter.GIMI_LEAST_FOREIGN_ROOM) ? least : BigDecimal.ZERO;
  }

  /** Why a review deletes a member for want of room, if it does. */
  Optional<Reason> deletion(Candidate member) {
    return reaches(member.foreignRoom(), Parameter.GIMI_LEAST_FOREIGN_ROOM)
        ? Optional.empty()
        : Optional.of(
            because(
                member, "is under", limits.of(Parameter.GIMI_LEAST_FOREIGN_ROOM), "it is deleted"));
  }

  /** The cut that still holds back a rise or a return, if there is one. */
  private Factors.@Nullable RoomCut waiting(Candidate security, Factors factors, YearMonth now) {
    Factors.RoomCut cut = factors.roomCut();
    if (cut == null
        || !now.isBefore(cut.review().plusMonths(limits.count(Parameter.GIMI_ROOM_WAIT_MONTHS)))) {
      return null;
    }
    Ownership owners = security.owners();
    BigDecimal limit = Objects.requireNonNullElse(owners.foreignLimit(), BigDecimal.ONE);
    boolean abolished =
        limit.compareTo(BigDecimal.ONE) == 0
            && (cut.limit().compareTo(limit) < 0 || owners.foreignRoom() == null);
    return abolished || (limit.compareTo(cut.limit()) > 0 && roseEarlier(security, cut, now))
        ? null
        : cut;
  }

  /** By the price cut-off of the review before. */
  private boolean roseEarlier(Candidate security, Factors.RoomCut cut, YearMonth now) {
    ReviewSchedule schedule = facts.timetable().reviewSchedule().orElseThrow();
    YearMonth previous = now.minusMonths(1);
    while (!schedule.rule().reviewsIn(previous)) {
      previous = previous.minusMonths(1);
    }
    LocalDate cutOff = schedule.dates(previous).cutOff();
    return ForeignLimits.on(facts.describe(security.id(), cutOff), facts.events(), cutOff)
            .compareTo(cut.limit())
        > 0;
  }

  private double stepAbove(double room) {
    return limits.of(
        reaches(room, Parameter.GIMI_LOW_FOREIGN_ROOM)
            ? Parameter.GIMI_FOREIGN_ROOM
            : reaches(room, Parameter.GIMI_LEAST_FOREIGN_ROOM)
                ? Parameter.GIMI_LOW_FOREIGN_ROOM
                : Parameter.GIMI_LEAST_FOREIGN_ROOM);
  }

  private double stepReached(double room) {
    return limits.of(
        reaches(room, Parameter.GIMI_FULL_FOREIGN_ROOM)
            ? Parameter.GIMI_FULL_FOREIGN_ROOM
            : Parameter.GIMI_FOREIGN_ROOM);
  }

  private double stepToRise(BigDecimal current) {
    return limits.of(
        current.compareTo(limits.exact(Parameter.GIMI_LOW_ROOM_FACTOR)) < 0
            ? Parameter.GIMI_FOREIGN_ROOM
            : Parameter.GIMI_FULL_FOREIGN_ROOM);
  }

  private boolean reaches(double room, Parameter step) {
    return Figures.reaches(room, limits.of(step));
  }

  private static Reason because(
      Candidate security, String comparison, double step, String outcome) {
    return GimiRule.FOREIGN_ROOM.because(
        "Foreign room %s %s %s, so %s"
            .formatted(
                Figures.exactPercent(security.foreignRoom()),
                comparison,
                Figures.exactPercent(step),
                outcome),
        security.foreignRoom(),
        step);
  }

  private Reason wait(Factors.RoomCut cut, YearMonth now, String what, String outcome) {
    int months = limits.count(Parameter.GIMI_ROOM_WAIT_MONTHS);
    return ScreenRule.FOREIGN_ROOM_WAIT.because(
        "It was %s for want of foreign room at the review of %s, so %s until %s"
            .formatted(what, cut.review(), outcome, cut.review().plusMonths(months)),
        (double) cut.review().until(now, ChronoUnit.MONTHS),
        months);
  }

  private static String plain(BigDecimal factor) {
    return factor.stripTrailingZeros().toPlainString();
  }
}
