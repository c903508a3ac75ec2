package org.indexops.calculation.index;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calendars.cycle.GicsSchedule;
import org.indexops.calendars.cycle.IndexSchedule;
import org.indexops.calendars.cycle.PrivateSchedule;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.ReviewOverride;
import org.indexops.calendars.cycle.ReviewRule;
import org.indexops.calendars.cycle.ReviewSchedule;
import org.indexops.calendars.cycle.ScheduledStep;
import org.indexops.calendars.market.TradingCalendars;
import org.jspecify.annotations.Nullable;

/**
 * The scheduled steps of one family's indexes. Its root's methodology decides which cycles it has.
 *
 * @param overrides of the family's reviews
 * @param ownOverrides of the reviews of derived indexes that have a schedule
 */
public record Timetable(
    Family family,
    List<ReviewOverride> overrides,
    TradingCalendars calendars,
    @Nullable EditionChange editionChange,
    Map<IndexId, List<ReviewOverride>> ownOverrides) {

  /** For a family that has always had one edition, and has moved no derived index's review. */
  public Timetable(Family family, List<ReviewOverride> overrides, TradingCalendars calendars) {
    this(family, overrides, calendars, null, Map.of());
  }

  public Timetable with(EditionChange change) {
    return new Timetable(family, overrides, calendars, change, ownOverrides);
  }

  /** For the part of the family that a review reads or changes. */
  public Timetable around(ReviewId review) {
    return new Timetable(
        family.lineage().around(review), overrides, calendars, editionChange, ownOverrides);
  }

  /** The edition that a review follows, whichever is in force today. */
  public GimiEdition editionOf(YearMonth review) {
    return editionChange == null ? family.edition() : editionChange.of(review);
  }

  /** Takes the overrides of any indexes. */
  public static Timetable of(
      Family family, Map<IndexId, List<ReviewOverride>> overrides, TradingCalendars calendars) {
    return new Timetable(
        family, overrides.getOrDefault(family.id(), List.of()), calendars, null, overrides);
  }

  /** The one that an index follows: its own, or else its nearest ancestor's. */
  public Optional<ReviewSchedule> reviewScheduleOf(IndexDefinition index) {
    if (index.parent() == null) {
      return reviewSchedule();
    }
    IndexSchedule own = index.options().schedule();
    return own != null
        ? Optional.of(
            new ReviewSchedule(
                ReviewRule.of(own, calendars), ownOverrides.getOrDefault(index.id(), List.of())))
        : family.indexes().stream()
            .filter(other -> other.id().equals(index.parent()))
            .findFirst()
            .flatMap(this::reviewScheduleOf);
  }

  /** The reviews on any schedule that have a step from one day to another, or span those days. */
  public List<ScheduledReview> reviews(LocalDate from, LocalDate to) {
    return Stream.concat(Stream.of(family.root()), family.lineage().reviewLeads().stream())
        .flatMap(
            lead ->
                reviewsOf(lead, from, to)
                    .map(
                        dates ->
                            new ScheduledReview(lead.parent() == null ? null : lead.id(), dates)))
        .toList();
  }

  /** The root's. Empty for a family that has no reviews. */
  public Optional<ReviewSchedule> reviewSchedule() {
    IndexSchedule own = family.root().options().schedule();
    if (own != null) {
      return Optional.of(new ReviewSchedule(ReviewRule.of(own, calendars), overrides));
    }
    Thresholds limits = family.thresholds();
    Optional<ReviewRule> rule =
        switch (family.root().methodology().cycles()) {
          case MSCI -> Optional.of(msciRule());
          case SP ->
              Optional.of(
                  ReviewRule.sp(
                      calendars.us(),
                      limits.days(Parameter.SP_NOTICE_DAYS),
                      limits.days(Parameter.SP_LEAST_NOTICE_DAYS),
                      limits.days(Parameter.SP_MOST_NOTICE_DAYS)));
          case PRIVATE -> Optional.empty();
        };
    return rule.map(
        found ->
            new ReviewSchedule(
                found, overrides.stream().map(new CutOffSchedule(this)::completed).toList()));
  }

  /** Whether the family announces the June review of markets' status. */
  public boolean classifiesMarkets() {
    return family.root().methodology().has(MethodologyId.Trait.CLASSIFIES_MARKETS);
  }

  public GicsSchedule gicsSchedule() {
    return new GicsSchedule(calendars.us(), family.thresholds().days(Parameter.GICS_NOTICE_DAYS));
  }

  /** An index skips a review whose cut-off falls before its base date. An overlay skips all. */
  public static boolean takesPart(IndexDefinition index, ReviewDates review) {
    return index.options().overlay() == null && !review.cutOff().isBefore(index.baseDate());
  }

  /** The family's reviews that are due to be implemented in the year up to a day, in order. */
  public List<ReviewDates> implementedInYearTo(LocalDate day) {
    // A named weekday comes round after a year and some days, and may be moved.
    LocalDate yearAgo = day.minusMonths(family.root().options().schedule() == null ? 12 : 15);
    LocalDate from = Collections.max(List.of(yearAgo, family.root().baseDate()));
    return reviewSchedule().stream()
        .flatMap(schedule -> schedule.touching(from, day).stream())
        .filter(review -> takesPart(family.root(), review) && !review.implement().isAfter(day))
        .toList();
  }

  /** One index's steps from one day to another, by date. */
  public List<ScheduledStep> steps(IndexDefinition index, LocalDate from, LocalDate to) {
    LocalDate start = from.isBefore(index.baseDate()) ? index.baseDate() : from;
    if (start.isAfter(to) || index.options().overlay() != null) {
      return List.of();
    }
    Stream<ScheduledStep> steps =
        switch (family.root().methodology().cycles()) {
          case MSCI -> Stream.concat(reviewSteps(index, start, to), gicsSteps(index, start, to));
          case SP -> reviewSteps(index, start, to);
          case PRIVATE -> privateSchedule().steps(index.baseDate(), start, to).stream();
        };
    return steps.filter(step -> step.within(start, to)).sorted(ScheduledStep.BY_DATE).toList();
  }

  /** Throws {@link CalendarException} unless every step up to a day can be dated. */
  public void requireCoverage(LocalDate until) {
    steps(family.root(), family.root().baseDate(), until);
    reviews(family.root().baseDate(), until);
  }

  private Stream<ScheduledStep> reviewSteps(IndexDefinition index, LocalDate from, LocalDate to) {
    return reviewsOf(index, from, to).flatMap(review -> review.steps().stream());
  }

  private Stream<ReviewDates> reviewsOf(IndexDefinition index, LocalDate from, LocalDate to) {
    LocalDate start = Collections.max(List.of(from, index.baseDate()));
    return reviewScheduleOf(index).stream()
        .filter(schedule -> !start.isAfter(to))
        .flatMap(schedule -> schedule.touching(start, to).stream())
        .filter(review -> takesPart(index, review));
  }

  private Stream<ScheduledStep> gicsSteps(IndexDefinition index, LocalDate from, LocalDate to) {
    // An index is built from the codes in force after its base date's close.
    return gicsSchedule().touching(from, to).stream()
        .flatMap(month -> month.steps().stream())
        .filter(step -> step.date().isAfter(index.baseDate()));
  }

  public PrivateSchedule privateSchedule() {
    return new PrivateSchedule(
        family.thresholds().days(Parameter.PRIVATE_DATA_DUE_DAYS),
        family.thresholds().days(Parameter.PRIVATE_PUBLISH_DAYS));
  }

  /** An edition that gives more notice by default still allows the usual least. */
  private ReviewRule msciRule() {
    Thresholds limits = family.thresholds();
    int least = limits.days(Parameter.REVIEW_NOTICE_DAYS);
    ReviewRule rule = ReviewRule.msci(least);
    return limits.stated().containsKey(Parameter.REVIEW_NOTICE_DAYS)
        ? rule
        : new ReviewRule(
            rule.months(),
            rule.days(),
            rule.dayName(),
            family.edition().procedure().noticeDays(),
            least,
            rule.mostNotice());
  }
}
