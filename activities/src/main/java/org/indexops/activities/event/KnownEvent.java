package org.indexops.activities.event;

import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.event.EventType;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.event.EventOutline;
import org.indexops.db.input.EventRow;
import org.jspecify.annotations.Nullable;

/** What the inputs say now. A change of supplied membership or weights has no {@code row}. */
record KnownEvent(EventOutline outline, EventStatus status, @Nullable EventRow row) {
  /** These are data for the close: they are listed in the advance file, and have no workflow. */
  static final Set<EventType> ROUTINE =
      Set.of(EventType.DIVIDEND, EventType.SPECIAL_DIVIDEND, EventType.SPLIT, EventType.BONUS);

  /** An IPO is neither: section 3.4.3.1 allows no comment on a future listing. */
  static final Set<EventType> SIGNIFICANT =
      Stream.of(EventType.values())
          .filter(type -> !ROUTINE.contains(type) && type != EventType.IPO)
          .collect(Collectors.toUnmodifiableSet());

  /** An event dated at a weekend is announced for Monday, whose close takes it in. */
  static KnownEvent of(EventRow row) {
    String terms =
        EventCells.terms(row).entrySet().stream()
            .map(cell -> cell.getKey() + " " + cell.getValue())
            .collect(Collectors.joining("; "));
    return new KnownEvent(
        new EventOutline(
            row.id(),
            row.type().code(),
            row.security(),
            row.other(),
            row.date() == null ? null : DayCalendar.BUSINESS_DAYS.nextOrSame(row.date()),
            terms),
        row.status(),
        row);
  }

  /** The day on which the company makes it public, if the inputs say. */
  Optional<LocalDate> publicFrom() {
    return Optional.ofNullable(row).map(EventRow::announcedOn);
  }
}
