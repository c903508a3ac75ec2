package org.indexops.activities.family;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.calculation.definition.ReviewCalendar;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.schedule.Horizon;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.cycle.StepTimes;
import org.indexops.calendars.cycle.ZonedTime;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.FamilyRef;

/** Where a family stands in time: its rules, its dates and the steps taken. It has no store. */
public interface FamilyTimeline {
  Facts facts();

  Horizon horizon();

  StepTimes times();

  /** A backfill has come as far as its last close. */
  default LocalDate today() {
    return horizon().liveFrom().isPresent()
        ? announcementTime().dayAt(horizon().now())
        : lastClosed();
  }

  default IndexId id() {
    return facts().family().id();
  }

  /** Such as {@code review/WORLD/2027-02}. */
  default String label(Step step) {
    return CycleRef.of(new FamilyRef(id().value(), ""), step).label();
  }

  default String label(ReviewId review) {
    return label(Step.CycleKey.of(review).step(StepName.CUT_OFF, LocalDate.EPOCH));
  }

  Map<Step.Key, Step> done();

  /** The private index has no daily levels. */
  default boolean hasCloses() {
    return facts().family().root().methodology().hasCloses();
  }

  /** Under all its definitions. */
  ReviewCalendar reviews();

  /** The steps of one kind, from the base date to the horizon. */
  List<Step> scheduled(CycleKind kind);

  /** When in the day this family's notices go out. */
  default ZonedTime announcementTime() {
    return announcesAtOneTime() ? times().spAnnouncement() : times().announcement();
  }

  /** When in the day its corporate events are announced. */
  default ZonedTime eventTime() {
    return announcesAtOneTime() ? times().spAnnouncement() : times().advanceEvents();
  }

  /** Whether news of an event waits for {@link #eventTime}, and does not go out at once. */
  default boolean announcesAtOneTime() {
    return facts().family().root().methodology().has(MethodologyId.Trait.SP_ANNOUNCEMENT_TIME);
  }

  /** The eve of the base date, until that is closed. */
  LocalDate lastClosed();

  /** A review's dates as they stand now, after any move. */
  default ReviewDates reviewDates(ReviewId review) {
    return reviews().dates(review);
  }

  /** The day on which a review's step was done, if it is. */
  default Optional<LocalDate> doneOn(ReviewId review, StepName name) {
    return Optional.ofNullable(done().get(Step.Key.of(review, name))).map(Step::date);
  }
}
