package org.indexops.activities.review;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.indexops.activities.notice.Labels;
import org.indexops.calculation.gimi.Migration;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.ProForma;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.indexops.templates.ReviewNotice;
import org.indexops.templates.ReviewSection;

/** Sets out a review's pro-forma results for its notice. */
record ReviewNotices(FamilyReview review, Labels labels) {

  ReviewNotice notice(Proposal proposal, LocalDate implement) {
    return new ReviewNotice(
        labels.family(),
        proposal.dates().period(),
        proposal.dates().cutOff(),
        labels.day(),
        implement,
        review.preview(proposal).stream().map(this::section).toList(),
        Migration.of(proposal, review.state(), labels.facts().family()).stream()
            .map(
                move ->
                    new ReviewNotice.SizeMove(
                        labels.of(move.security()), move.from().title(), move.to().title()))
            .toList());
  }

  private ReviewSection section(ProForma index) {
    Set<SecurityId> after = new TreeSet<>(index.after().keySet());
    index.additions().forEach(decision -> after.add(decision.security()));
    return new ReviewSection(
        labels.of(index.index()),
        moves(index.additions(), index.after()),
        moves(index.deletions(), index.before()),
        updates(index),
        after.stream()
            .map(
                security ->
                    new ReviewSection.Weight(labels.of(security), index.after().get(security)))
            .toList(),
        review.state().date(),
        index.oneWayTurnover());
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
