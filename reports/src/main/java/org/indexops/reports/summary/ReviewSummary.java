package org.indexops.reports.summary;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.indexops.activities.decision.FourEyes;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.review.LateAmendments;
import org.indexops.activities.review.ReviewChanges;
import org.indexops.activities.review.ReviewHistory;
import org.indexops.activities.review.ReviewPreview;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calculation.index.CutOffSchedule;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.review.ApprovalState;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.ProForma;
import org.indexops.calendars.cycle.CutOffs;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.db.decision.ApprovalStore;
import org.jspecify.annotations.Nullable;

/** What an approver signs: one version's changes, and who has done what so far. */
public record ReviewSummary(
    String review,
    int version,
    ApprovalState state,
    @Nullable String waitingFor,
    @Nullable LocalDate universeCutOff,
    @Nullable LocalDate liquidityCutOff,
    LocalDate cutOff,
    LocalDate announce,
    LocalDate implement,
    boolean announced,
    List<Line> lines,
    List<ApprovalStore.Signature> signatures,
    List<ReviewSuggestions.Suggestion> suggestions,
    List<ReviewChanges.Line> updates,
    List<ReviewHistory.Line> history) {

  /** An addition, a deletion, or any decision that an operator amended. */
  public record Line(
      String index,
      String security,
      String name,
      Decision.Verdict verdict,
      @Nullable BigDecimal fif,
      String reason) {}

  public static ReviewSummary of(ReviewRecord review) {
    List<ProForma> indexes = ReviewPreview.projection(review).indexes();
    List<ReviewHistory.Line> history = new ReviewHistory(review).lines();
    List<Line> lines = lines(review, indexes);
    boolean announced = review.announced().isPresent();
    ReviewDates dates = review.dates();
    Optional<LateAmendments> late = LateAmendments.awaitingApproval(review);
    FourEyes approval = late.map(LateAmendments::approval).orElseGet(review::approval);
    Optional<CutOffs> cutOffs =
        new CutOffSchedule(review.context().facts().timetable()).of(review.id(), dates);
    return new ReviewSummary(
        review.label(),
        approval.version(),
        announced && late.isEmpty() ? ApprovalState.APPROVED : approval.state(),
        announced
            ? late.map(LateAmendments::waitingFor).orElse(null)
            : review.obstacle().orElse(null),
        cutOffs.map(CutOffs::universe).orElse(null),
        cutOffs.map(CutOffs::liquidity).orElse(null),
        dates.cutOff(),
        review.announced().orElse(dates.announce()),
        dates.implement(),
        announced,
        lines,
        approval.signatures(),
        ReviewSuggestions.of(review),
        ReviewChanges.of(review).lines(indexes, history).stream()
            .filter(line -> line.change().equals(ReviewChanges.UPDATE))
            .toList(),
        history);
  }

  /** By index and security. */
  private static List<Line> lines(ReviewRecord review, List<ProForma> projected) {
    FamilyView context = review.context();
    ReviewChanges changes = ReviewChanges.of(review);
    LocalDate cutOff = review.dates().cutOff();
    List<Line> lines = new ArrayList<>();
    for (ProForma index : projected) {
      IndexId id = index.index().id();
      changes
          .decided(index)
          .forEach(
              (security, decision) ->
                  lines.add(
                      new Line(
                          id.value(),
                          security.value(),
                          context.facts().describe(security, cutOff).name(),
                          decision.verdict(),
                          decision.terms() == null ? null : decision.terms().terms().fif().value(),
                          decision.reason().text())));
    }
    lines.sort(Comparator.comparing(Line::index).thenComparing(Line::security));
    return lines;
  }
}
