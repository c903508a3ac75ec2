package org.indexops.activities.review;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.indexops.activities.agenda.Digest;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.agenda.Procedure;
import org.indexops.activities.agenda.StepRunner;
import org.indexops.activities.decision.Verb;
import org.indexops.activities.notice.Announcer;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.schedule.Phase;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.cycle.ZonedTime;
import org.indexops.calendars.market.CalendarException;
import org.indexops.db.alert.Alert;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.review.ProposalStore;
import org.indexops.workflows.review.Review;

/**
 * The periodic review. Live, its announcement waits for an approval and must keep the notice
 * period.
 */
public final class ReviewProcedure implements Procedure {
  private record Reselected(long batch, int version, String proposalSha256) {}

  @Override
  public CycleKind kind() {
    return CycleKind.REVIEW;
  }

  @Override
  public Class<Review> workflow() {
    return Review.class;
  }

  @Override
  public Object activities(StepRunner runner, Announcer announcer) {
    return new ReviewSteps(runner, announcer);
  }

  @Override
  public List<Verb<?>> verbs() {
    return List.of(
        AmendReview.VERB,
        ApproveReview.SUBMIT,
        ApproveReview.APPROVE,
        ApproveReview.REJECT,
        ApproveReview.WITHDRAW,
        MoveReview.MOVE,
        MoveReview.WAIVE);
  }

  @Override
  public List<Task> tasks(FamilyBooks books, Map<Step.Key, Step> done) {
    List<Task> tasks = new ArrayList<>();
    for (Step step : ahead(books, done)) {
      switch (step.name()) {
        case CUT_OFF -> tasks.add(Task.at(books.times().close(), step, Phase.SELECTION));
        case ANNOUNCE -> tasks.addAll(announcement(new ReviewFile(books, step.month()), step));
        default -> tasks.add(Task.byEndOfDay(books.times().close(), step, Phase.REVIEW_CHANGES));
      }
    }
    return tasks;
  }

  /** Late inputs dated up to a cut-off make a new version, until the review is announced. */
  @Override
  public List<String> afterLoad(FamilyBooks books) {
    List<String> notes = new ArrayList<>();
    Set<Step.Key> done = books.done().keySet();
    for (ReviewDates dates : new ProposalStore(books.sql()).reviews(books.id())) {
      if (done.contains(new Step.Key(kind(), dates.period().toString(), null, StepName.ANNOUNCE))) {
        continue;
      }
      ReviewFile review = new ReviewFile(books, dates.period());
      Proposal proposal = review.reselect();
      if (!proposal.equals(books.proposal(dates.period()))) {
        int version = review.store(proposal);
        String note =
            "Batch %s changed the proposal of %s. It is now version %s, and any approval is void."
                .formatted(books.batch(), review.label(), version);
        new AuditTrail(books.sql())
            .append(
                new AuditEntry(
                    StepRunner.SYSTEM,
                    "review.reselect",
                    review.label(),
                    null,
                    new Reselected(books.batch(), version, Digest.of(proposal))));
        books.alert(Alert.Kind.NEEDS_DECISION, review.label() + " version " + version, note);
        notes.add(note);
      }
    }
    return notes;
  }

  /** A live family always has its next review before it, however far off that is. */
  private List<Step> ahead(FamilyBooks books, Map<Step.Key, Step> done) {
    List<Step> near =
        books.scheduled(kind()).stream().filter(step -> !done.containsKey(step.key())).toList();
    if (!near.isEmpty() || books.horizon().liveFrom().isEmpty() || !books.hasCloses()) {
      return near;
    }
    LocalDate until = books.horizon().until();
    try {
      return books
          .facts()
          .timetable()
          .steps(books.facts().family().root(), until, until.plusMonths(6))
          .stream()
          .filter(step -> step.kind() == kind() && step.step() == StepName.CUT_OFF)
          .map(Step::of)
          .limit(1)
          .toList();
    } catch (CalendarException endsBeforeThen) {
      return near;
    }
  }

  private static List<Task> announcement(ReviewFile review, Step step) {
    ZonedTime time = review.books().announcementTime();
    Task announce = Task.at(time, step, Phase.ANNOUNCEMENT);
    if (!review.books().horizon().isLive(announce.due())) {
      return List.of(
          Task.at(
              time,
              new Step(step.kind(), step.period(), null, StepName.APPROVE, step.date()),
              Phase.ANNOUNCEMENT),
          announce);
    }
    Instant deadline =
        review.noticeWaived()
            ? review.books().times().close().on(review.dates().implement())
            : time.endOf(review.lastDayToAnnounce());
    Task due = announce.by(deadline);
    return List.of(
        review.waits().map(wait -> due.waitingFor(wait.whom(), wait.awaited())).orElse(due));
  }
}
