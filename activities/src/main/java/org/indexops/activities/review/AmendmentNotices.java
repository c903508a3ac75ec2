package org.indexops.activities.review;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.agenda.StepResult;
import org.indexops.activities.agenda.StepRunner;
import org.indexops.activities.gics.GicsNotices;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.notice.Labels;
import org.indexops.calculation.close.ClosedDay;
import org.indexops.calculation.gics.Reclassification;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.FamilyState;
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
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.GicsDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.notice.AnnouncementStore;
import org.indexops.templates.AmendmentNotice;

/** Tells clients whenever a review or a month's GICS changes will not be as they were announced. */
public record AmendmentNotices(Announcer announcer, FamilyBooks books) {
  /** What is amended. Its first notice went out on {@code since}. */
  private record Cycle(CycleKind kind, YearMonth period, LocalDate since, LocalDate close) {}

  /** Ahead of a live day's close, for what has been loaded since the last check. */
  public void beforeClose(LocalDate day) {
    LocalDate closed = books.lastClosed();
    Optional<GicsDates> month = announcedGics(DayCalendar.BUSINESS_DAYS.next(closed));
    List<PendingReview> pending = new PendingReviews(books).after(closed);
    if (month.isPresent() || pending.stream().anyMatch(PendingReview::announced)) {
      Outlook outlook = Outlook.on(books, day);
      month.ifPresent(dates -> check(outlook, dates));
      pending.stream().filter(PendingReview::announced).forEach(review -> check(outlook, review));
    }
  }

  /** For days that were closed from {@code start}. History is checked on the days that had news. */
  public void afterCloses(FamilyState start, Prices prices, List<ClosedDay> days) {
    PendingReviews reviews = new PendingReviews(books);
    LocalDate last = days.get(days.size() - 1).date();
    List<PendingReview> pending = reviews.after(last);
    FamilyBooks dated = pending.isEmpty() ? books : reviews.dated(last);
    for (ClosedDay closed : days) {
      LocalDate day = closed.date();
      // The books of a stretch know of a closure on its last day, which its other days did not.
      FamilyBooks then =
          day.equals(last) ? dated : dated.with(dated.facts().postponements().plannedBefore(last));
      Outlook outlook =
          new Outlook(then, start, prices, day, Outlook.speakingDay(books, day), pending);
      new GicsNotices(announcer, books).whereUnscheduled(day, () -> outlook);
      announcedGics(day)
          .filter(month -> isLive(day) || hasNews(closed, month))
          .ifPresent(month -> check(outlook, month));
      pending.stream()
          .filter(review -> review.announced() && review.close().isAfter(day))
          .filter(review -> isLive(day) || hasNews(closed, review))
          .forEach(review -> check(outlook, review));
    }
  }

  /** The last check, on the very holdings and prices to which the changes are about to apply. */
  public void beforeImplementing(FamilyReview review, Implementation part) {
    FamilyState state = review.state();
    LocalDate day = state.date();
    compare(
        new Outlook(
            books,
            state,
            review.market().prices(),
            day,
            Outlook.speakingDay(books, day),
            List.of()),
        new PendingReview(part, day, true),
        ProjectedReview.at(review, part));
  }

  private boolean isLive(LocalDate day) {
    return books.horizon().isLive(books.times().close().on(day));
  }

  private boolean hasNews(ClosedDay day, PendingReview review) {
    GicsDates month = books.facts().timetable().gicsSchedule().dates(YearMonth.from(day.date()));
    return day.altersMembers()
        || day.date().equals(month.first())
        || day.date().equals(month.second())
        || Projection.bringsNews(books.facts(), day.date(), review.close(), security -> true);
  }

  private boolean hasNews(ClosedDay day, GicsDates month) {
    Set<SecurityId> recoded =
        books.facts().classification().changes(month, day.date()).stream()
            .map(Reclassification::security)
            .collect(Collectors.toSet());
    return !recoded.isEmpty()
        && (day.date().equals(month.implement())
            || day.changes().stream().map(Change::security).anyMatch(recoded::contains)
            || Projection.bringsNews(
                books.facts(), day.date(), month.implement(), recoded::contains));
  }

  /**
   * The month whose changes are past their last notice, and take effect at a day's close or later.
   */
  private Optional<GicsDates> announcedGics(LocalDate day) {
    if (books.facts().family().indexes().size() == 1) {
      return Optional.empty();
    }
    return Optional.of(books.facts().timetable().gicsSchedule().dates(YearMonth.from(day)))
        .filter(month -> !month.second().isAfter(day) && !month.implement().isBefore(day));
  }

  private void check(Outlook outlook, GicsDates month) {
    if (store().issues(CycleKind.GICS, month.period()).stream()
        .anyMatch(issue -> !issue.day().isBefore(month.second()))) {
      issue(
          outlook,
          new Cycle(CycleKind.GICS, month.period(), month.second(), month.implement()),
          new Announced(store().told(CycleKind.GICS, month.period()))
              .amendments(outlook.of(month).statements(), security -> true));
    }
  }

  private void check(Outlook outlook, PendingReview review) {
    compare(outlook, review, outlook.of(review));
  }

  private void compare(Outlook outlook, PendingReview review, ProjectedReview projected) {
    LocalDate announced = review.part().announced();
    List<Announced.Told> told = new ArrayList<>();
    if (!store().isOnRecord(CycleKind.REVIEW, review.period())) {
      ReviewPreview.projection(new ReviewFile(books, review.period()))
          .statements()
          .forEach(statement -> told.add(new Announced.Told(announced, statement)));
    }
    told.addAll(store().told(CycleKind.REVIEW, review.period()));
    issue(
        outlook,
        new Cycle(CycleKind.REVIEW, review.period(), announced, review.close()),
        new Announced(told).amendments(projected.statements(), review.part().due()));
  }

  private void issue(Outlook outlook, Cycle cycle, List<Announced.Amended> amended) {
    if (amended.isEmpty()) {
      return;
    }
    LocalDate day = outlook.knownOn();
    long earlier =
        store().issues(cycle.kind(), cycle.period()).stream()
            .filter(AnnouncementStore.Issue::amendment)
            .count();
    int number = Math.toIntExact(earlier + 1);
    store()
        .add(
            new AnnouncementStore.Issue(cycle.kind(), cycle.period(), day, true),
            amended.stream().map(Announced.Amended::now).toList());
    Projection projection = outlook.upTo(cycle.close());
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
                        projection.news(line.now().security(), cycle.since(), cycle.close())))
            .toList();
    String kind = cycle.kind().code();
    StepResult issued =
        announcer.issue(
            books,
            "%s-%s-amendment-%s".formatted(kind, cycle.period(), number),
            day,
            new AmendmentNotice(
                labels.family(), cycle.period(), kind, number, day, cycle.close(), lines));
    new AuditTrail(books.sql())
        .append(
            new AuditEntry(
                StepRunner.SYSTEM,
                kind + ".announce_amendment",
                books.label(
                    new Step(cycle.kind(), cycle.period().toString(), null, StepName.AMEND, day)),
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
    return new AnnouncementStore(books.sql(), books.id());
  }
}
