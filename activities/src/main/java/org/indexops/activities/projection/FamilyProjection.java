package org.indexops.activities.projection;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.indexops.activities.family.FamilyTimeline;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.Lineage;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.projection.PendingReview;
import org.indexops.calculation.projection.ProjectedGics;
import org.indexops.calculation.projection.ProjectedReview;
import org.indexops.calculation.projection.Projection;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.GicsDates;
import org.indexops.calendars.cycle.ZonedTime;

/**
 * A family's projections from one state. Notices, amendments, pro-forma files and the approver's
 * screen are all made from these.
 *
 * @param pricedOn the last day that is closed, which may be later than the state's
 */
public record FamilyProjection(
    FamilyView context,
    FamilyState state,
    Prices prices,
    LocalDate pricedOn,
    LocalDate knownOn,
    List<PendingReview> pending) {

  /** From the last close, with what is known on a day. */
  public static FamilyProjection on(FamilyView context, LocalDate day) {
    return from(context, context.state(), day, context.done(), any -> true);
  }

  /** As {@link #on}, for one review. It reads no proposal that has no bearing on that. */
  public static FamilyProjection around(FamilyView context, ReviewId review, LocalDate day) {
    return from(context, context.state(), day, context.done(), review);
  }

  /** Each review that is announced and not complete after a day's close, once all of it is done. */
  public static SortedMap<ReviewId, ProjectedReview> announcedReviews(
      FamilyView context, LocalDate closed) {
    SortedMap<ReviewId, PendingReview> lastParts = new TreeMap<>();
    for (PendingReview review : new PendingReviews(context).after(closed)) {
      if (review.announced()) {
        lastParts.merge(review.id(), review, PendingReview::andThen);
      }
    }
    SortedMap<ReviewId, ProjectedReview> projected = new TreeMap<>();
    if (!lastParts.isEmpty()) {
      FamilyProjection projections = on(context, speakingDay(context, closed));
      lastParts.forEach((id, review) -> projected.put(id, projections.of(review)));
    }
    return projected;
  }

  /** The day on which a step of a given day speaks: live and late, that is today. */
  public static LocalDate speakingDay(FamilyTimeline context, LocalDate day) {
    ZonedTime close = context.times().close();
    return context.horizon().isLive(close.on(day))
        ? Collections.max(List.of(day, close.dayAt(context.horizon().now())))
        : day;
  }

  /** For one review, from a state that has been through some of the steps. */
  public static FamilyProjection from(
      FamilyView context,
      FamilyState state,
      LocalDate day,
      Map<Step.Key, Step> done,
      ReviewId review) {
    Lineage lineage = context.inputs().history().latest().family().lineage();
    return from(context, state, day, done, other -> lineage.related(other, review));
  }

  private static FamilyProjection from(
      FamilyView context,
      FamilyState state,
      LocalDate day,
      Map<Step.Key, Step> done,
      Predicate<ReviewId> wanted) {
    PendingReviews reviews = new PendingReviews(context, done);
    return new FamilyProjection(
        reviews.dated(state.date()),
        state,
        context.prices(state.date(), state.date()),
        state.date(),
        day,
        reviews.after(state.date(), wanted));
  }

  public ProjectedReview of(PendingReview review) {
    return upTo(review.close()).of(review);
  }

  public ProjectedGics of(GicsDates month) {
    return upTo(month.implement()).of(month);
  }

  /** With any proposal in the place of the review's own. */
  public ProjectedReview of(Proposal proposal) {
    return of(PendingReview.whole(proposal, null, context.reviewDates(proposal.id()).implement()));
  }

  /** Under the definition of that close. */
  public Projection upTo(LocalDate close) {
    return new Projection(state, context.on(close).facts(), prices, pricedOn, knownOn, pending);
  }
}
