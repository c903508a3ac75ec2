package org.indexops.ops.demo;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.Timetable;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.ops.engine.Engine;

/** The day on which a rehearsal goes live, unless it is given one. */
public final class OpeningDay {
  private static final int DAYS_WITHOUT_A_REVIEW = 45;

  private OpeningDay() {}

  /**
   * The eve of the last announcement that prices reach, preferring a review that they see through
   * to its implementation.
   */
  public static LocalDate of(Engine engine, LocalDate lastPrice) {
    return engine.families().all(engine.database().reader()).stream()
        .map(context -> context.facts().timetable())
        .flatMap(timetable -> reviews(timetable, lastPrice))
        .filter(review -> !eve(review).isAfter(lastPrice))
        .max(
            Comparator.comparing((ReviewDates review) -> !review.implement().isAfter(lastPrice))
                .thenComparing(ReviewDates::announce))
        .map(OpeningDay::eve)
        .orElse(lastPrice.minusDays(DAYS_WITHOUT_A_REVIEW));
  }

  private static Stream<ReviewDates> reviews(Timetable timetable, LocalDate lastPrice) {
    IndexDefinition root = timetable.family().root();
    return timetable.reviewSchedule().stream()
        .flatMap(schedule -> schedule.touching(root.baseDate(), lastPrice).stream())
        .filter(review -> Timetable.takesPart(root, review));
  }

  /** There is no proposal until the cut-off has closed. */
  private static LocalDate eve(ReviewDates review) {
    LocalDate eve = DayCalendar.BUSINESS_DAYS.previous(review.announce());
    return eve.isAfter(review.cutOff()) ? eve : review.announce();
  }
}
