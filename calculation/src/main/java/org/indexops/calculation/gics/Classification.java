package org.indexops.calculation.gics;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.Events;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.cycle.GicsDates;
import org.indexops.calendars.cycle.GicsSchedule;
import org.jspecify.annotations.Nullable;

/** The GICS codes in force: Standard methodology, section 3.4.3.2. */
public final class Classification {
  /** A code known this long has reached its month end, whatever the holidays. */
  private static final int SETTLED_AFTER_DAYS = 62;

  /** An event's code is {@code known} at its close, and may be {@code announced} before. */
  private record Assignment(
      LocalDate known, Gics gics, boolean waitsForMonthEnd, @Nullable LocalDate announced) {}

  private final Map<SecurityId, List<Assignment>> assignments = new HashMap<>();

  /** Those that ever have a month-end change. */
  private final SortedSet<SecurityId> recoded = new TreeSet<>();

  private final NavigableSet<LocalDate> daysOfNewCodes = new TreeSet<>();
  private final GicsSchedule schedule;

  public Classification(SecurityMaster securities, Events events, GicsSchedule schedule) {
    this.schedule = schedule;
    for (SecurityId id : securities.ids()) {
      assignments.put(
          id, newestFirst(securities.history(id), events.of(id, LocalDate.MIN, LocalDate.MAX)));
    }
    assignments.forEach(
        (security, all) ->
            all.stream()
                .filter(Assignment::waitsForMonthEnd)
                .forEach(
                    assignment -> {
                      recoded.add(security);
                      daysOfNewCodes.add(assignment.known());
                    }));
  }

  /** The code in force after a day's close. Empty while the security has none. */
  public Optional<Gics> inForce(SecurityId security, LocalDate day) {
    return latest(security, assignment -> effectiveBy(assignment, day)).map(Assignment::gics);
  }

  /** The code that will be in force after a close, by what is public on a day. */
  public Optional<Gics> expected(SecurityId security, LocalDate knownOn, LocalDate close) {
    return latest(
            security,
            assignment ->
                effectiveBy(assignment, close)
                    && (assignment.announced() == null
                        || !assignment.announced().isAfter(knownOn)
                        || !assignment.known().isAfter(knownOn)))
        .map(Assignment::gics);
  }

  /**
   * The changes for a month's end that have been announced by a given day, in order of security.
   */
  public List<Reclassification> changes(GicsDates month, LocalDate by) {
    List<Reclassification> changes = new ArrayList<>();
    for (SecurityId security : recoded) {
      Predicate<Assignment> announced = assignment -> announcedFor(assignment, month, by);
      Predicate<Assignment> earlier =
          assignment -> !announced.test(assignment) && effectiveBy(assignment, by);
      Optional<Assignment> next = latest(security, announced.or(earlier)).filter(announced);
      if (next.isPresent()) {
        Gics to = next.get().gics();
        latest(security, earlier)
            .map(Assignment::gics)
            .filter(from -> !from.equals(to))
            .ifPresent(
                from ->
                    changes.add(
                        new Reclassification(
                            security, from, to, schedule.announcementOf(next.get().known()))));
      }
    }
    return changes;
  }

  /** Whether no code at all changes at a month's end. */
  public boolean isQuiet(YearMonth month) {
    return daysOfNewCodes
        .subSet(month.minusMonths(1).atDay(1), true, month.atEndOfMonth(), true)
        .stream()
        .takeWhile(known -> !known.isAfter(schedule.dates(month).second()))
        .noneMatch(known -> YearMonth.from(schedule.announcementOf(known)).equals(month));
  }

  /** The latest code known on a day, in force or not. */
  public Optional<Gics> stated(SecurityId security, LocalDate day) {
    return latest(security, assignment -> !assignment.known().isAfter(day)).map(Assignment::gics);
  }

  /** When a month-end change that takes effect at a close was announced. Empty if there is none. */
  public Optional<LocalDate> announcementForClose(SecurityId security, LocalDate day) {
    return latest(security, assignment -> effectiveBy(assignment, day))
        .filter(
            assignment ->
                assignment.waitsForMonthEnd() && !effectiveBy(assignment, day.minusDays(1)))
        .map(assignment -> schedule.announcementOf(assignment.known()));
  }

  private Optional<Assignment> latest(SecurityId security, Predicate<Assignment> test) {
    for (Assignment assignment : assignments.getOrDefault(security, List.of())) {
      if (test.test(assignment)) {
        return Optional.of(assignment);
      }
    }
    return Optional.empty();
  }

  private boolean effectiveBy(Assignment assignment, LocalDate day) {
    if (assignment.known().isAfter(day)) {
      return false;
    }
    return !assignment.waitsForMonthEnd()
        || settled(assignment, day)
        || !schedule
            .dates(YearMonth.from(schedule.announcementOf(assignment.known())))
            .implement()
            .isAfter(day);
  }

  private boolean announcedFor(Assignment assignment, GicsDates month, LocalDate by) {
    if (!assignment.waitsForMonthEnd()
        || assignment.known().isAfter(by)
        || assignment.known().isAfter(month.second())
        || settled(assignment, month.first())) {
      return false;
    }
    LocalDate announced = schedule.announcementOf(assignment.known());
    return YearMonth.from(announced).equals(month.period()) && !announced.isAfter(by);
  }

  private static boolean settled(Assignment assignment, LocalDate day) {
    return assignment.known().plusDays(SETTLED_AFTER_DAYS).isBefore(day);
  }

  private static List<Assignment> newestFirst(List<SecurityRow> rows, List<CorporateEvent> events) {
    NavigableMap<LocalDate, Assignment> stated = new TreeMap<>();
    for (SecurityRow row : rows) {
      Gics code = row.gics();
      if (code != null) {
        // A first code changes nothing, so it waits for no month end.
        stated.put(row.date(), new Assignment(row.date(), code, !stated.isEmpty(), row.date()));
      }
    }
    for (CorporateEvent event : events) {
      if (event.terms() instanceof EventTerms.GicsChange change) {
        stated.put(
            event.date(), new Assignment(event.date(), change.gics(), false, event.announcedOn()));
      }
    }
    Deque<Assignment> changes = new ArrayDeque<>();
    for (Assignment assignment : stated.values()) {
      if (changes.isEmpty()
          || !assignment.waitsForMonthEnd()
          || !changes.getFirst().gics().equals(assignment.gics())) {
        changes.addFirst(assignment);
      }
    }
    return List.copyOf(changes);
  }
}
