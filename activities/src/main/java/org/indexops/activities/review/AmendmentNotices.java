package org.indexops.activities.review;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.gics.GicsNotices;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.notice.Labels;
import org.indexops.activities.output.StepResult;
import org.indexops.activities.projection.FamilyProjection;
import org.indexops.activities.projection.PendingReviews;
import org.indexops.calculation.close.ClosedDay;
import org.indexops.calculation.gics.Reclassification;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.Lineage;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.projection.Announced;
import org.indexops.calculation.projection.PendingReview;
import org.indexops.calculation.projection.ProjectedReview;
import org.indexops.calculation.projection.Projection;
import org.indexops.calculation.projection.Statement;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.GicsDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.notice.AnnouncementStore;
import org.indexops.templates.AmendmentNotice;

/**
 * Tells clients whenever a review or a month's GICS changes will not be as they were announced.
 *
 * @param reasons an operator's, for the securities that an approved amendment changes
 */
public record AmendmentNotices(
    Announcer announcer, FamilyContext context, Map<SecurityId, String> reasons) {

  /** For what events and loads have changed. */
  public AmendmentNotices(Announcer announcer, FamilyContext context) {
    this(announcer, context, Map.of());
  }

  /** What is amended. Its first notice went out on {@code since}. */
  private record Cycle(Step.CycleKey key, LocalDate since, LocalDate close) {}

  /** Ahead of a live day's close, for what has been loaded since the last check. */
  public void beforeClose(LocalDate day) {
    LocalDate closed = context.lastClosed();
    Optional<GicsDates> month = announcedGics(DayCalendar.BUSINESS_DAYS.next(closed));
    List<PendingReview> pending = new PendingReviews(context).after(closed);
    if (month.isPresent() || pending.stream().anyMatch(PendingReview::announced)) {
      FamilyProjection projections = FamilyProjection.on(context, day);
      month.ifPresent(dates -> check(projections, dates));
      pending.stream()
          .filter(PendingReview::announced)
          .forEach(review -> check(projections, review));
    }
  }

  /** For days that were closed from {@code start}. History is checked on the days that had news. */
  public void afterCloses(FamilyState start, Prices prices, List<ClosedDay> days) {
    PendingReviews reviews = new PendingReviews(context);
    LocalDate last = days.get(days.size() - 1).date();
    List<PendingReview> pending = reviews.after(last);
    FamilyView dated = pending.isEmpty() ? context : reviews.dated(last);
    for (ClosedDay closed : days) {
      LocalDate day = closed.date();
      // The context of a stretch knows of a closure on its last day, which its other days did not.
      FamilyView then =
          day.equals(last) ? dated : dated.with(dated.facts().postponements().plannedBefore(last));
      FamilyProjection projections =
          new FamilyProjection(
              then, start, prices, day, FamilyProjection.speakingDay(context, day), pending);
      new GicsNotices(announcer, context).whereUnscheduled(day, () -> projections);
      announcedGics(day)
          .filter(month -> isLive(day) || hasNews(closed, month))
          .ifPresent(month -> check(projections, month));
      pending.stream()
          .filter(review -> review.announced() && review.close().isAfter(day))
          .filter(
              review -> isLive(day) || hasNews(closed, review) || isOvertaken(review, pending, day))
          .forEach(review -> check(projections, review));
    }
  }

  /** The last check, on the very holdings and prices to which the changes are about to apply. */
  public void beforeImplementing(FamilyReview review, Implementation part) {
    FamilyState state = review.state();
    LocalDate day = state.date();
    compare(
        new FamilyProjection(
            context,
            state,
            review.market().prices(),
            day,
            FamilyProjection.speakingDay(context, day),
            List.of()),
        new PendingReview(part, day, true),
        ProjectedReview.at(review, part));
  }

  /** Whether a review that bears on it was announced that day, and after it. */
  private boolean isOvertaken(PendingReview review, List<PendingReview> pending, LocalDate day) {
    List<ReviewId> later =
        review.part().announced().isBefore(day)
            ? pending.stream()
                .filter(other -> other.announced() && other.part().announced().equals(day))
                .map(PendingReview::id)
                .toList()
            : List.of();
    if (later.isEmpty()) {
      return false;
    }
    Lineage lineage = context.facts().family().lineage();
    return later.stream().anyMatch(other -> lineage.related(other, review.id()));
  }

  private boolean isLive(LocalDate day) {
    return context.horizon().isLive(context.times().close().on(day));
  }

  private boolean hasNews(ClosedDay day, PendingReview review) {
    GicsDates month = context.facts().timetable().gicsSchedule().dates(YearMonth.from(day.date()));
    return day.altersMembers()
        || day.date().equals(month.first())
        || day.date().equals(month.second())
        || Projection.bringsNews(context.facts(), day.date(), review.close(), security -> true);
  }

  private boolean hasNews(ClosedDay day, GicsDates month) {
    Set<SecurityId> recoded =
        context.facts().classification().changes(month, day.date()).stream()
            .map(Reclassification::security)
            .collect(Collectors.toSet());
    return !recoded.isEmpty()
        && (day.date().equals(month.implement())
            || day.changes().stream().map(Change::security).anyMatch(recoded::contains)
            || Projection.bringsNews(
                context.facts(), day.date(), month.implement(), recoded::contains));
  }

  /**
   * The month whose changes are past their last notice, and take effect at a day's close or later.
   */
  private Optional<GicsDates> announcedGics(LocalDate day) {
    if (context.facts().family().withMembers().size() == 1) {
      return Optional.empty();
    }
    return Optional.of(context.facts().timetable().gicsSchedule().dates(YearMonth.from(day)))
        .filter(month -> !month.second().isAfter(day) && !month.implement().isBefore(day));
  }

  private void check(FamilyProjection projections, GicsDates month) {
    if (store().issues(Step.CycleKey.gics(month.period())).stream()
        .anyMatch(issue -> !issue.day().isBefore(month.second()))) {
      issue(
          projections,
          new Cycle(Step.CycleKey.gics(month.period()), month.second(), month.implement()),
          new Announced(store().told(Step.CycleKey.gics(month.period())))
              .amendments(projections.of(month).statements(), security -> true));
    }
  }

  private void check(FamilyProjection projections, PendingReview review) {
    compare(projections, review, projections.of(review));
  }

  private void compare(
      FamilyProjection projections, PendingReview review, ProjectedReview projected) {
    if (context.horizon().liveFrom().isPresent()) {
      ReviewStops.alert(context, () -> projected);
    }
    LocalDate announced = review.part().announced();
    List<Announced.Told> told = new ArrayList<>();
    if (!store().isOnRecord(Step.CycleKey.of(review.id()))) {
      ReviewPreview.projection(new ReviewRecord(context, review.id()))
          .statements()
          .forEach(statement -> told.add(new Announced.Told(announced, statement)));
    }
    told.addAll(store().told(Step.CycleKey.of(review.id())));
    issue(
        projections,
        new Cycle(Step.CycleKey.of(review.id()), announced, review.close()),
        new Announced(told).amendments(projected.statements(), review.part().due()));
  }

  private void issue(FamilyProjection projections, Cycle cycle, List<Announced.Amended> amended) {
    if (amended.isEmpty()) {
      return;
    }
    LocalDate day = projections.knownOn();
    long earlier =
        store().issues(cycle.key()).stream().filter(AnnouncementStore.Issue::amendment).count();
    int number = Math.toIntExact(earlier + 1);
    store()
        .add(
            new AnnouncementStore.Issue(cycle.key(), day, true),
            amended.stream().map(Announced.Amended::now).toList());
    Projection projection = projections.upTo(cycle.close());
    Labels labels = new Labels(projection.facts(), day);
    List<AmendmentNotice.Line> lines =
        amended.stream()
            .map(
                line ->
                    new AmendmentNotice.Line(
                        labels.of(line.now().index()),
                        labels.of(line.now().security()),
                        outcome(line.was()),
                        outcome(line.now()),
                        reasons.getOrDefault(
                            line.now().security(),
                            projection.news(line.now().security(), cycle.since(), cycle.close()))))
            .toList();
    Step step = cycle.key().step(StepName.AMEND, day);
    String kind = step.kind().code();
    StepResult issued =
        announcer.issue(
            context,
            "%s-%s-amendment-%s".formatted(kind, Labels.inName(step.review()), number),
            day,
            new AmendmentNotice(
                labels.of(step.review()), step.month(), kind, number, day, cycle.close(), lines));
    context
        .stores()
        .auditTrail()
        .append(
            new AuditEntry(
                AuditEntry.SYSTEM,
                kind + ".announce_amendment",
                context.label(step),
                day,
                requireNonNull(issued.detail())));
  }

  private static AmendmentNotice.Outcome outcome(Statement statement) {
    Statement.Quantity size = statement.size();
    return new AmendmentNotice.Outcome(
        statement.outcome().code(),
        size == null ? null : size.shares(),
        size == null ? null : size.fif().value().doubleValue());
  }

  private AnnouncementStore store() {
    return context.stores().announcements();
  }
}
