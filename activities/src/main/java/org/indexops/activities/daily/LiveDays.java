package org.indexops.activities.daily;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyTimeline;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.cycle.ZonedTime;
import org.indexops.calendars.market.DayCalendar;

/** Daily steps exist only for live days, so history costs nothing. */
public final class LiveDays {
  private static final DayCalendar DAYS = DayCalendar.BUSINESS_DAYS;

  private LiveDays() {}

  /** Whether a family is live, and has closed all its history. */
  public static boolean haveBegun(FamilyTimeline context) {
    return context.hasCloses()
        && context.horizon().liveFrom().isPresent()
        && context.horizon().isLive(context.times().close().on(DAYS.next(context.lastClosed())));
  }

  /** The first day's step that is not done, from the last close on. */
  public static Optional<Step> next(
      FamilyTimeline context, CycleKind kind, ZonedTime time, Map<Step.Key, Step> done) {
    if (!haveBegun(context)) {
      return Optional.empty();
    }
    return Stream.iterate(
            Collections.max(
                List.of(context.lastClosed(), context.facts().family().root().baseDate())),
            DAYS::next)
        .filter(day -> context.horizon().isLive(time.on(day)))
        .map(day -> new Step(kind, day.toString(), null, StepName.PUBLISH, day))
        .filter(step -> !done.containsKey(step.key()))
        .findFirst();
  }
}
