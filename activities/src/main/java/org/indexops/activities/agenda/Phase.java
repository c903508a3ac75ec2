package org.indexops.activities.agenda;

import java.time.LocalDate;
import java.util.Comparator;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.agenda.Step;

/** The order of one day's steps. */
enum Phase {
  ANNOUNCEMENT,
  CLOSE,
  GICS_CHANGES,
  POSTPONED_CHANGES,
  REVIEW_CHANGES,
  SELECTION;

  static final Comparator<Step> ORDER =
      Comparator.comparing(Step::date)
          .thenComparing(Phase::of)
          .thenComparing(Step::kind)
          .thenComparing(Step::period)
          .thenComparing(Step::name)
          .thenComparing(Step::country, Comparator.nullsFirst(Comparator.naturalOrder()));

  static Phase of(Step step) {
    if (step.kind() == CycleKind.POSTPONEMENT) {
      return POSTPONED_CHANGES;
    }
    return switch (step.name()) {
      case ANNOUNCE, ANNOUNCE_FIRST, ANNOUNCE_SECOND -> ANNOUNCEMENT;
      case CLOSE -> CLOSE;
      case IMPLEMENT -> step.kind() == CycleKind.GICS ? GICS_CHANGES : REVIEW_CHANGES;
      default -> SELECTION;
    };
  }

  /** The last close before a step. */
  static LocalDate closeBefore(Step step) {
    return of(step) == ANNOUNCEMENT
        ? DayCalendar.BUSINESS_DAYS.previous(step.date())
        : DayCalendar.BUSINESS_DAYS.previousOrSame(step.date());
  }
}
