package org.indexops.activities.review;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyTimeline;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.output.Digest;
import org.indexops.activities.step.CycleType;
import org.indexops.activities.step.StepRunner;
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
import org.indexops.workflows.review.Review;

/**
 * The periodic review. Live, its announcement waits for an approval and must keep the notice
 * period.
 */
public final class ReviewCycleType implements CycleType {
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
  public List<DecisionType<?>> verbs() {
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
  public List<Task> tasks(FamilyView context, Map<Step.Key, Step> done) {
    List<Task> tasks = new ArrayList<>();
    for (Step step : ahead(context, done)) {
      switch (step.name()) {
        case CUT_OFF -> tasks.add(Task.at(context.times().close(), step, Phase.SELECTION));
        case ANNOUNCE -> tasks.addAll(announcement(new ReviewRecord(context, step.month()), step));
        default -> tasks.add(Task.byEndOfDay(context.times().close(), step, Phase.REVIEW_CHANGES));
      }
    }
    return tasks;
  }

  /** Late inputs dated up to a cut-off make a new version, until the review is announced. */
  @Override
  public List<String> afterLoad(FamilyContext context) {
    List<String> notes = new ArrayList<>();
    Set<Step.Key> done = context.done().keySet();
    for (ReviewDates dates : context.stores().proposals().reviews(context.id())) {
      if (done.contains(new Step.Key(kind(), dates.period().toString(), null, StepName.ANNOUNCE))) {
        continue;
      }
      ReviewRecord review = new ReviewRecord(context, dates.period());
      Proposal proposal = review.reselect();
      if (!proposal.equals(context.proposal(dates.period()))) {
        int version = context.addVersion(proposal);
        String note =
            "Batch %s changed the proposal of %s. It is now version %s, and any approval is void."
                .formatted(context.batch(), review.label(), version);
        context
            .stores()
            .auditTrail()
            .append(
                new AuditEntry(
                    AuditEntry.SYSTEM,
                    "review.reselect",
                    review.label(),
                    null,
                    new Reselected(context.batch(), version, Digest.of(proposal))));
        context.alert(Alert.Kind.NEEDS_DECISION, review.label() + " version " + version, note);
        notes.add(note);
      }
    }
    return notes;
  }

  /** A live family always has its next review before it, however far off that is. */
  private List<Step> ahead(FamilyTimeline context, Map<Step.Key, Step> done) {
    List<Step> near =
        context.scheduled(kind()).stream().filter(step -> !done.containsKey(step.key())).toList();
    if (!near.isEmpty() || context.horizon().liveFrom().isEmpty() || !context.hasCloses()) {
      return near;
    }
    LocalDate until = context.horizon().until();
    try {
      return context
          .facts()
          .timetable()
          .steps(context.facts().family().root(), until, until.plusMonths(6))
          .stream()
          .filter(step -> step.kind() == kind() && step.step() == StepName.CUT_OFF)
          .map(Step::of)
          .limit(1)
          .toList();
    } catch (CalendarException endsBeforeThen) {
      return near;
    }
  }

  private static List<Task> announcement(ReviewRecord review, Step step) {
    ZonedTime time = review.context().announcementTime();
    Task announce = Task.at(time, step, Phase.ANNOUNCEMENT);
    if (!review.context().horizon().isLive(announce.due())) {
      return List.of(
          Task.at(
              time,
              new Step(step.kind(), step.period(), null, StepName.APPROVE, step.date()),
              Phase.ANNOUNCEMENT),
          announce);
    }
    Instant deadline =
        review.noticeWaived()
            ? review.context().times().close().on(review.dates().implement())
            : time.endOf(review.lastDayToAnnounce());
    Task due = announce.by(deadline);
    return List.of(
        review.waits().map(wait -> due.waitingFor(wait.whom(), wait.awaited())).orElse(due));
  }
}
