package org.indexops.activities.event;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.index.Parameter;
import org.indexops.calendars.market.DayCalendar;

/** When a family's event announcements fall due. {@code closed} is its last day with levels. */
record EventTimetable(FamilyView context, LocalDate closed) {
  private static final DayCalendar DAYS = DayCalendar.BUSINESS_DAYS;

  Instant now() {
    return context.horizon().now();
  }

  LocalDate today() {
    return context.eventTime().dayAt(now());
  }

  /** The last day on which an announcement gives its full notice. */
  LocalDate lastDay(LocalDate close, EventStatus status) {
    Parameter notice =
        status == EventStatus.CONFIRMED
            ? Parameter.EVENT_CONFIRMED_DAYS
            : Parameter.EVENT_EXPECTED_DAYS;
    return DAYS.shift(close, -context.facts().family().thresholds().days(notice));
  }

  /** With the day's advance file, and whatever the settings say, before its close. */
  Instant on(LocalDate day) {
    return Collections.min(
        List.of(context.eventTime().on(day), context.times().close().on(day).minusSeconds(1)));
  }

  boolean hasCome(LocalDate day) {
    return !on(day).isAfter(now());
  }

  /** Now, but ahead of a file or a close that is due too. S&amp;P has one time for all its news. */
  Instant atOnce() {
    Instant next = on(DAYS.next(closed));
    return context.announcesAtOneTime() ? next : Collections.min(List.of(now(), next));
  }
}
