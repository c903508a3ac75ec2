package org.indexops.activities.review;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.notice.Labels;
import org.indexops.calculation.projection.ProjectedReview;
import org.indexops.calculation.projection.TargetWeighting;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.ProForma;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.ReviewKind;
import org.indexops.templates.ReviewNotice;
import org.indexops.templates.ReviewSection;

/** Sets out a review's projection for its notice. */
record ReviewNotices(ProjectedReview review, Labels labels) {
  ReviewNotice notice(LocalDate implement) {
    ReviewDates dates = review.part().proposal().dates();
    return new ReviewNotice(
        labels.of(review.part().proposal().id()),
        dates.period(),
        dates.cutOff(),
        labels.day(),
        implement,
        Stream.concat(
                review.indexes().stream().map(this::section),
                review.others().stream().map(this::following))
            .toList(),
        review.migrations().stream()
            .map(
                move ->
                    new ReviewNotice.SizeMove(
                        labels.of(move.security()), move.from().title(), move.to().title()))
            .toList(),
        review.part().proposal().index() == null
            && ChooseReviewKind.chosen(review.facts().timetable(), dates.period())
                .equals(Optional.of(ReviewKind.LIGHT)));
  }

  /** It gives no weights, since the index's own review may follow at the same close. */
  private ReviewSection following(ProForma index) {
    return new ReviewSection(
        labels.of(index.index()),
        moves(index.additions(), index.after()),
        moves(index.deletions(), index.before()),
        updates(index),
        List.of(),
        review.pricedOn(),
        index.oneWayTurnover(),
        TargetWeighting.Status.INDICATIVE.code(),
        false);
  }

  private ReviewSection section(ProForma index) {
    TargetWeighting weighting = TargetWeighting.of(review, index);
    return new ReviewSection(
        labels.of(index.index()),
        moves(index.additions(), index.after()),
        moves(index.deletions(), index.before()),
        updates(index),
        review.constituents(index.index().id()).stream()
            .map(
                security ->
                    new ReviewSection.Weight(
                        labels.of(security),
                        index.after().get(security),
                        weighting.targets().get(security)))
            .toList(),
        review.pricedOn(),
        index.oneWayTurnover(),
        weighting.status().code(),
        true);
  }

  private List<ReviewSection.Move> moves(
      List<Decision> decisions, Map<SecurityId, Double> weights) {
    return decisions.stream()
        .map(
            decision ->
                new ReviewSection.Move(
                    labels.of(decision.security()),
                    weights.get(decision.security()),
                    decision.reason().text()))
        .toList();
  }

  private List<ReviewSection.Update> updates(ProForma index) {
    return index.revisions().stream()
        .map(
            revision ->
                new ReviewSection.Update(
                    labels.of(revision.security()),
                    revision.before().shares(),
                    revision.after().shares(),
                    revision.before().fif().value().doubleValue(),
                    revision.after().fif().value().doubleValue()))
        .toList();
  }
}
