package org.indexops.activities.review;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.indexops.activities.closure.Disruptions;
import org.indexops.activities.closure.Postponer;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.notice.Labels;
import org.indexops.activities.notice.PublishedChanges;
import org.indexops.activities.output.Digest;
import org.indexops.activities.output.StepResult;
import org.indexops.activities.projection.FamilyProjection;
import org.indexops.activities.step.ChangeCounts;
import org.indexops.activities.step.StepTaker;
import org.indexops.calculation.closure.ClosedWeight;
import org.indexops.calculation.holding.Implausibility;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.methodology.FamilyStep;
import org.indexops.calculation.projection.PendingReview;
import org.indexops.calculation.projection.ProjectedReview;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.notice.AnnouncementStore;
import org.indexops.db.review.PostponementStore;
import org.indexops.templates.Notice;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;
import org.indexops.workflows.review.ReviewActivities;

/** Selects, approves, announces and implements a review. */
public record ReviewSteps(StepTaker runner, Announcer announcer) implements ReviewActivities {
  private record Proposed(int version, long additions, long deletions, String proposalSha256) {}

  private record Approved(int version, String proposalSha256, boolean automatic, String reason) {}

  private record Carried(ChangeCounts changes, List<String> postponed) {}

  @Override
  public StepOutcome propose(CycleRef cycle) {
    return runner.take(
        cycle,
        StepName.CUT_OFF,
        (context, step) -> {
          FamilyReview review = context.review();
          Proposal proposal =
              new ReviewRecord(context, step.review())
                  .select(review, context.reviewDates(step.review()));
          new Postponer(context).runningInto(step);
          warnOfClosedMarkets(context, step, () -> review);
          context.warn(Implausibility.shareJumps(step.date(), review.revisions(proposal)));
          if (context.horizon().liveFrom().isPresent()) {
            ReviewStops.alert(
                context,
                () ->
                    ProjectedReview.at(
                        review, PendingReview.whole(proposal, null, step.date()).part()));
          }
          int version = context.stores().proposals().add(context.id(), proposal, context.batch());
          Proposed proposed =
              new Proposed(
                  version,
                  proposal.count(Decision.Verdict.ADD),
                  proposal.count(Decision.Verdict.DELETE),
                  Digest.of(proposal));
          return new StepResult(
              "review %s proposed: %s to add, %s to delete"
                  .formatted(step.review(), proposed.additions(), proposed.deletions()),
              proposed);
        });
  }

  @Override
  public StepOutcome approveAutomatically(CycleRef review) {
    return runner.take(
        review,
        StepName.APPROVE,
        (context, step) ->
            new StepResult(
                "review %s approved automatically".formatted(step.review()),
                new Approved(
                    context.stores().proposals().version(context.id(), step.review()),
                    Digest.of(context.proposal(step.review())),
                    true,
                    "backfill")));
  }

  @Override
  public StepOutcome announce(CycleRef review) {
    return runner.take(
        review,
        StepName.ANNOUNCE,
        (context, step) -> {
          LocalDate implement = context.reviewDates(step.review()).implement();
          ProjectedReview projected =
              FamilyProjection.around(context, step.review(), step.date())
                  .of(context.operativeProposal(step.review()));
          projected
              .obstacle()
              .ifPresent(
                  why -> {
                    throw new BadDataException(why);
                  });
          context
              .stores()
              .announcements()
              .add(
                  new AnnouncementStore.Issue(step.cycle(), step.date(), false),
                  projected.statements());
          warnOfClosedMarkets(context, step, context::review);
          Supplier<Notice> notice =
              () ->
                  new ReviewNotices(projected, new Labels(context.facts(), step.date()))
                      .notice(implement);
          return announcer.issue(
              context, "review-" + Labels.inName(step.review()), step.date(), notice);
        });
  }

  @Override
  public StepOutcome implementOpenMarkets(CycleRef review) {
    return runner.take(review, StepName.IMPLEMENT, this::implement);
  }

  private StepResult implement(FamilyContext context, Step step) {
    Postponer postponer = new Postponer(context);
    List<PostponementStore.Postponed> closed = postponer.postpone(step);
    FamilyReview whole = context.review();
    postponer.separate(step, whole, closed);
    FamilyContext recorded = context.with(context.stores().postponements().parts(context.id()));
    FamilyReview review = FamilyReview.at(whole.state(), recorded.facts(), whole.market().prices());
    Implementation open = new Disruptions(recorded, step).openMarkets(closed);
    new AmendmentNotices(announcer, context).beforeImplementing(review, open);
    FamilyStep result = review.implement(open);
    PublishedChanges.store(context, result, review.market(), step.review());
    ChangeCounts changes = ChangeCounts.of(result.changes());
    List<String> postponed = closed.stream().map(part -> part.country().code()).toList();
    return new StepResult(
        "review %s implemented: %s%s"
            .formatted(
                step.review(),
                changes.summary(),
                postponed.isEmpty() ? "" : "; postponed in " + String.join(", ", postponed)),
        new Carried(changes, postponed));
  }

  @Override
  public List<CycleRef> postponements(CycleRef review) {
    return runner.read(
        review,
        stores -> {
          Stream<Step.Key> markets =
              stores.postponements().of(stores.id()).stream()
                  .filter(part -> Step.CycleKey.of(part.review()).equals(review.key()))
                  .map(part -> part.step(StepName.ANNOUNCE));
          Stream<Step.Key> securities =
              stores.postponements().parts(stores.id()).ownDates().stream()
                  .filter(
                      own ->
                          own.isSuspended()
                              && Step.CycleKey.of(ReviewId.ofFamily(own.review()))
                                  .equals(review.key()))
                  .map(own -> Step.Key.of(own, StepName.ANNOUNCE));
          return Stream.concat(markets, securities)
              .map(key -> CycleRef.of(review.family(), key.on(LocalDate.EPOCH)))
              .toList();
        });
  }

  private static void warnOfClosedMarkets(
      FamilyContext context, Step step, Supplier<FamilyReview> review) {
    if (step.review().isFamilyWide()
        && context.facts().family().edition().procedure().watchesClosedWeight()) {
      context.warn(
          ClosedWeight.warn(
              review.get(), context.reviewDates(step.review()), context.closures(), step.date()));
    }
  }
}
