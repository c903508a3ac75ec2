package org.indexops.activities.event;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.schedule.Phase;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.event.EventAnnouncement;
import org.indexops.db.event.EventOutline;
import org.indexops.db.event.EventStage;
import org.jspecify.annotations.Nullable;

/**
 * One event in one family.
 *
 * @param known null once it is cancelled
 * @param told its latest announcement; null before the first
 */
record EventCase(
    String id,
    @Nullable KnownEvent known,
    @Nullable EventAnnouncement told,
    EventTimetable timetable) {
  EventOutline outline() {
    return known != null ? known.outline() : requireNonNull(told).event();
  }

  /** What clients must be told now, if anything. */
  Optional<EventStage> news() {
    if (known == null) {
      return Optional.of(EventStage.CANCELLED);
    }
    EventStatus status = statusToTell();
    if (told == null) {
      return firstDay(known).filter(day -> !timetable.hasCome(day)).isPresent()
          ? Optional.empty()
          : Optional.of(stage(status));
    }
    if (status.compareTo(told.status()) > 0) {
      return Optional.of(stage(status));
    }
    return status == told.status() && known.outline().equals(told.event())
        ? Optional.empty()
        : Optional.of(EventStage.AMENDED);
  }

  /** An event that is certain early is still only expected, until the day for confirming it. */
  EventStatus statusToTell() {
    if (known == null) {
      return EventStatus.CANCELLED;
    }
    boolean early =
        known.status() == EventStatus.CONFIRMED
            && (told == null || told.status() != EventStatus.CONFIRMED)
            && !timetable.hasCome(
                timetable.lastDay(outline().close().orElseThrow(), EventStatus.CONFIRMED));
    return early ? EventStatus.EXPECTED : known.status();
  }

  /**
   * Whether the news comes with less notice than section 3.4.3 gives. A change is measured against
   * the earlier of the two dates.
   */
  boolean isLate(EventStage stage) {
    EventStatus notice =
        stage == EventStage.EXPECTED || stage == EventStage.UNDETERMINED
            ? EventStatus.EXPECTED
            : EventStatus.CONFIRMED;
    return Stream.concat(
            outline().close().stream(),
            Stream.ofNullable(told).flatMap(last -> last.event().close().stream()))
        .anyMatch(close -> timetable.today().isAfter(timetable.lastDay(close, notice)));
  }

  /** The one step that comes next. None for an event that has no date and no news. */
  Optional<Task> task() {
    Optional<EventStage> news = news();
    if (news.isPresent()) {
      return Optional.of(task(stepOf(news.get()), timetable.today(), timetable.atOnce()));
    }
    if (told == null) {
      return firstDay(requireNonNull(known))
          .map(day -> task(StepName.ANNOUNCE, day, timetable.on(day)));
    }
    return outline()
        .close()
        .map(
            close ->
                told.status() == EventStatus.CONFIRMED
                    ? implementation(close)
                    : confirmation(close));
  }

  private Task implementation(LocalDate planned) {
    boolean waits =
        !planned.isAfter(timetable.closed())
            && new PricedEvents(timetable.context()).stillWaits(requireNonNull(known));
    LocalDate close = waits ? DayCalendar.BUSINESS_DAYS.next(timetable.closed()) : planned;
    Instant due = timetable.context().times().close().on(close);
    // The close does the work. Recording it need hold up no later close.
    return close.isAfter(timetable.closed())
        ? new Task(step(StepName.IMPLEMENT, close), due, Phase.END_OF_DAY, null, null)
        : task(StepName.IMPLEMENT, close, due);
  }

  private Task confirmation(LocalDate close) {
    LocalDate day = timetable.lastDay(close, EventStatus.CONFIRMED);
    if (!timetable.hasCome(day)) {
      return task(StepName.CONFIRM, day, timetable.on(day));
    }
    return task(StepName.CONFIRM, day, timetable.now())
        .by(timetable.context().times().close().endOf(close.minusDays(1)))
        .waitingFor(
            "an operator to confirm, amend or cancel it: it is only %s, and will not be implemented on %s"
                .formatted(statusToTell().code(), close));
  }

  /**
   * Empty if there is nothing to wait for. Nothing is said before the company says it, unless its
   * close comes first.
   */
  private Optional<LocalDate> firstDay(KnownEvent event) {
    Optional<LocalDate> close = event.outline().close();
    Optional<LocalDate> usual =
        close
            .filter(day -> event.status() != EventStatus.UNDETERMINED)
            .map(day -> timetable.lastDay(day, EventStatus.EXPECTED));
    return Stream.concat(usual.stream(), event.publicFrom().stream())
        .max(Comparator.naturalOrder())
        .map(day -> close.filter(day::isAfter).orElse(day));
  }

  private Task task(StepName name, LocalDate day, Instant due) {
    return new Task(step(name, day), due, Phase.ANY_TIME, null, null);
  }

  private Step step(StepName name, LocalDate day) {
    return new Step(CycleKind.EVENT, id, null, name, day);
  }

  private static EventStage stage(EventStatus status) {
    return EventStage.valueOf(status.name());
  }

  private static StepName stepOf(EventStage stage) {
    return switch (stage) {
      case UNDETERMINED, EXPECTED -> StepName.ANNOUNCE;
      case CONFIRMED -> StepName.CONFIRM;
      case AMENDED -> StepName.AMEND;
      case CANCELLED -> StepName.CANCEL;
      case IMPLEMENTED, DEFERRED -> StepName.IMPLEMENT;
    };
  }
}
