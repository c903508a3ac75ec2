package org.indexops.calculation.definition;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.Lineage;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.index.ScheduledReview;
import org.indexops.calculation.index.Timetable;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.ReviewOverride;
import org.indexops.calendars.cycle.ReviewRule;
import org.indexops.calendars.cycle.ReviewSchedule;
import org.indexops.calendars.market.TradingCalendars;

/**
 * A family's reviews through all its definitions. A review is on the schedule that is in force at
 * its cut-off, and a period that has had its review gets no second one from a later schedule.
 */
public final class ReviewCalendar {
  /** One definition, for the cut-offs from one day until before another. */
  private record Span(Timetable timetable, Lineage lineage, LocalDate from, LocalDate before) {
    boolean holds(ReviewDates review) {
      return !review.cutOff().isBefore(from) && review.cutOff().isBefore(before);
    }

    Optional<ReviewSchedule> scheduleOf(ReviewId review) {
      return lineage
          .find(review.indexIn(timetable.family().id()))
          .filter(lead -> lineage.follows(lead.id(), review))
          .flatMap(timetable::reviewScheduleOf)
          .filter(schedule -> schedule.rule().reviewsIn(review.period()));
    }

    boolean has(ReviewId review) {
      return scheduleOf(review)
          .map(schedule -> schedule.dates(review.period()))
          .filter(this::holds)
          .isPresent();
    }
  }

  private record Dated(ReviewRule rule, ReviewDates dates, LocalDate lastDayToAnnounce) {}

  /** Every plan asks about every open review, and the answers never change. */
  private final Map<ReviewId, Dated> dated = new ConcurrentHashMap<>();

  /** Oldest first. */
  private final List<Span> spans = new ArrayList<>();

  public ReviewCalendar(
      DefinitionHistory history,
      Map<IndexId, List<ReviewOverride>> overrides,
      TradingCalendars calendars) {
    List<DefinitionHistory.Version> versions = history.versions();
    for (int i = 0; i < versions.size(); i++) {
      Family family = versions.get(i).family();
      Timetable timetable = Timetable.of(family, overrides, calendars);
      spans.add(
          new Span(
              history.editionChange().map(timetable::with).orElse(timetable),
              family.lineage(),
              i == 0 ? LocalDate.MIN : versions.get(i).effective(),
              i == versions.size() - 1 ? LocalDate.MAX : versions.get(i + 1).effective()));
    }
  }

  /** Those that have a step from one day to another, or span those days, by period. */
  public List<ScheduledReview> touching(LocalDate from, LocalDate to) {
    return spans.stream()
        .filter(span -> !span.from().isAfter(to))
        .flatMap(
            span ->
                span.timetable().reviews(from, to).stream()
                    .filter(review -> span.holds(review.dates()) && isFirstWith(span, review.id())))
        .sorted(Comparator.comparing(ScheduledReview::id))
        .toList();
  }

  /** The indexes whose schedules an index has followed, the root among them if it is one. */
  public List<IndexId> leadsOf(IndexId index) {
    return spans.stream()
        .map(
            span ->
                Objects.requireNonNullElse(
                    span.lineage().reviewLeadOf(index), span.timetable().family().id()))
        .distinct()
        .toList();
  }

  /** Whether an index takes part in a review. */
  public boolean takesPart(IndexId index, ScheduledReview review) {
    Lineage then = at(review.dates().cutOff()).lineage();
    return then.follows(index, review.id())
        && then.find(index).filter(found -> Timetable.takesPart(found, review.dates())).isPresent();
  }

  /** The review of a period whose schedule an index follows, if there is one. */
  public Optional<ReviewId> find(IndexId index, YearMonth period) {
    return spans.stream()
        .map(span -> new ReviewId(span.lineage().reviewLeadOf(index), period))
        .distinct()
        .filter(
            review -> exists(review) && at(dates(review).cutOff()).lineage().follows(index, review))
        .max(Comparator.comparing(review -> dates(review).cutOff()));
  }

  public boolean exists(ReviewId review) {
    return spanOf(review)
        .flatMap(span -> span.lineage().find(review.indexIn(span.timetable().family().id())))
        .filter(lead -> Timetable.takesPart(lead, dates(review)))
        .isPresent();
  }

  /** As they stand after any move. */
  public ReviewDates dates(ReviewId review) {
    return dated(review).dates();
  }

  public ReviewRule rule(ReviewId review) {
    return dated(review).rule();
  }

  /** As {@link ReviewRule#lastDayToAnnounce}. */
  public LocalDate lastDayToAnnounce(ReviewId review) {
    return dated(review).lastDayToAnnounce();
  }

  /** As {@link Lineage#generationOf}. An index never changes its parent. */
  public int generationOf(ReviewId review) {
    return spans.stream().mapToInt(span -> span.lineage().generationOf(review)).max().orElse(0);
  }

  private Dated dated(ReviewId review) {
    return dated.computeIfAbsent(
        review,
        id -> {
          ReviewSchedule schedule = schedule(id);
          ReviewDates dates = schedule.dates(id.period());
          return new Dated(schedule.rule(), dates, schedule.rule().lastDayToAnnounce(dates));
        });
  }

  private ReviewSchedule schedule(ReviewId review) {
    // A definition that is approved may take away a review about which something has been said.
    return spanOf(review)
        .flatMap(span -> span.scheduleOf(review))
        .or(() -> spans.stream().flatMap(span -> span.scheduleOf(review).stream()).findFirst())
        .or(() -> spans.get(0).timetable().reviewSchedule().filter(any -> review.isFamilyWide()))
        .orElseThrow(() -> new IllegalArgumentException("No schedule has the review " + review));
  }

  private boolean isFirstWith(Span span, ReviewId review) {
    return spans.stream()
        .takeWhile(earlier -> earlier.from().isBefore(span.from()))
        .noneMatch(earlier -> earlier.has(review));
  }

  private Optional<Span> spanOf(ReviewId review) {
    return spans.stream().filter(span -> span.has(review)).findFirst();
  }

  private Span at(LocalDate day) {
    return spans.stream().filter(span -> day.isBefore(span.before())).findFirst().orElseThrow();
  }
}
