package org.indexops.activities.review;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyTimeline;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.output.Digest;
import org.indexops.activities.step.CycleType;
import org.indexops.activities.step.StepRunner;
import org.indexops.calculation.index.ScheduledReview;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.schedule.Phase;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.CalendarException;
import org.indexops.db.alert.Alert;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.input.BatchLoaders;
import org.indexops.workflows.review.Review;

/**
 * The periodic review. Live, its announcement waits for an approval and must keep the notice
 * period.
 */
public final class ReviewCycleType implements CycleType {
  /** Every schedule has a review in each year. */
  private static final int MONTHS_TO_THE_NEXT_REVIEW = 13;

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
        MoveReview.WAIVE,
        ChooseReviewKind.VERB);
  }

  @Override
  public List<Task> tasks(FamilyView context, Map<Step.Key, Step> done) {
    return tasks(ahead(context, done), context, done);
  }

  @Override
  public List<Task> tasksOf(Step.CycleKey cycle, FamilyView context, Map<Step.Key, Step> done) {
    return tasks(
        ahead(context, done).stream().filter(step -> step.cycle().equals(cycle)).toList(),
        context,
        done);
  }

  private static List<Task> tasks(List<Step> steps, FamilyView context, Map<Step.Key, Step> done) {
    List<Task> tasks = new ArrayList<>();
    AnnouncementWaits waits = null;
    for (Step step : steps) {
      int generation = step.index() == null ? 0 : context.reviews().generationOf(step.review());
      Task task = task(context, step).inGeneration(generation);
      if (step.name() != StepName.ANNOUNCE) {
        tasks.add(task);
      } else if (context.horizon().isLive(task.due())) {
        waits = waits == null ? new AnnouncementWaits(context, done) : waits;
        tasks.add(waits.of(task));
      } else {
        tasks.add(
            task(context, step.cycle().step(StepName.APPROVE, step.date()))
                .inGeneration(generation));
        tasks.add(task);
      }
    }
    return tasks;
  }

  /** Late inputs dated up to a cut-off make a new version, until the review is announced. */
  @Override
  public List<String> afterLoad(FamilyContext context) {
    List<String> notes = new ArrayList<>();
    Set<Step.Key> done = context.done().keySet();
    for (ScheduledReview selected : context.stores().proposals().reviews(context.id())) {
      if (done.contains(Step.Key.of(selected.id(), StepName.ANNOUNCE))) {
        continue;
      }
      ReviewRecord review = new ReviewRecord(context, selected.id());
      Proposal proposal = review.reselect();
      if (proposal.differsFrom(review.proposal())) {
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
                    BatchLoaders.RESELECT,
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
    // A month at a time, so as to need no more of the calendars than it takes to find one.
    try {
      return Stream.iterate(until, day -> day.plusMonths(1))
          .limit(MONTHS_TO_THE_NEXT_REVIEW)
          .flatMap(day -> context.reviews().touching(day, day.plusMonths(1)).stream())
          .filter(review -> review.dates().cutOff().isAfter(until))
          .map(review -> Step.Key.of(review.id(), StepName.CUT_OFF).on(review.dates().cutOff()))
          .limit(1)
          .toList();
    } catch (CalendarException endsBeforeThen) {
      return near;
    }
  }

  private static Task task(FamilyTimeline context, Step step) {
    return switch (step.name()) {
      case CUT_OFF -> Task.at(context.times().close(), step, Phase.SELECTION);
      case IMPLEMENT -> Task.byEndOfDay(context.times().close(), step, Phase.REVIEW_CHANGES);
      default -> Task.at(context.announcementTime(), step, Phase.ANNOUNCEMENT);
    };
  }
}
