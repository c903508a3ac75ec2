package org.indexops.activities.review;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Labels;
import org.indexops.activities.projection.FamilyProjection;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.projection.PendingReview;
import org.indexops.calculation.projection.ProjectedReview;
import org.indexops.calculation.projection.TargetWeighting;
import org.indexops.calculation.review.ProForma;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.evidence.Provenance;
import org.indexops.templates.ReviewNotice;

/**
 * What a review's current version will do, at one close's prices, and its notice as that would
 * read.
 */
public record ReviewPreview(
    LocalDate pricedOn,
    List<ProForma> indexes,
    ReviewNotice notice,
    Map<IndexId, TargetWeighting> targets) {
  /** The last close, or for an announced review the last before its announcement. */
  public static LocalDate pricingDay(ReviewRecord review) {
    FamilyView context = review.context();
    return review
        .announced()
        .map(day -> context.stores().snapshots().closing(context.id()).lowerKey(day))
        .orElseGet(context::lastClosed);
  }

  /**
   * The review must be past its cut-off. Once it is announced, this takes the inputs and holdings
   * that its notice saw, whatever has been corrected since.
   */
  public static ReviewPreview of(ReviewRecord file) {
    ProjectedReview projected = projection(file);
    ReviewDates dates = file.dates();
    List<ProForma> indexes = projected.indexes();
    return new ReviewPreview(
        projected.pricedOn(),
        indexes,
        new ReviewNotices(projected, new Labels(projected.facts(), dates.announce()))
            .notice(dates.implement()),
        indexes.stream()
            .collect(
                Collectors.toMap(
                    index -> index.index().id(), index -> TargetWeighting.of(projected, index))));
  }

  /** Until it is announced, on what its notice will know of the inputs loaded so far. */
  public static ProjectedReview projection(ReviewRecord file) {
    FamilyView context = file.context();
    Proposal proposal = file.proposal();
    Step announcement = context.done().get(Step.Key.of(file.id(), StepName.ANNOUNCE));
    if (announcement == null) {
      return projections(file).of(proposal);
    }
    Provenance provenance = new Provenance(context.sql(), context.id());
    Provenance.Seen seen = provenance.byStep(announcement);
    Provenance.Taken priced =
        provenance.snapshots().stream()
            .filter(snapshot -> snapshot.id() <= seen.lastSnapshot())
            .reduce((earlier, later) -> later)
            .orElseThrow();
    FamilyView then = context.asOf(seen.batch()).on(priced.date());
    FamilyState state = context.stores().snapshots().read(then.facts().family(), priced.id());
    if (!context.stores().announcements().isOnRecord(announcement.cycle())) {
      // A notice of release 0.1.0 looked no further than the last close.
      return ProjectedReview.at(
          then.review(state),
          PendingReview.whole(proposal, announcement.date(), state.date()).part());
    }
    Map<Step.Key, Step> done = new HashMap<>(context.done());
    // Of that day's other announcements, it saw those that were made before it.
    Set<Step> before =
        context.done().values().stream()
            .takeWhile(step -> !step.equals(announcement))
            .collect(Collectors.toSet());
    done.values().removeIf(step -> !before.contains(step));
    return FamilyProjection.from(then, state, announcement.date(), done, file.id()).of(proposal);
  }

  /** For a review that is not yet announced. */
  static FamilyProjection projections(ReviewRecord file) {
    FamilyView context = file.context();
    return FamilyProjection.around(
        context, file.id(), Collections.max(List.of(file.dates().announce(), context.today())));
  }
}
