package org.indexops.reports.summary;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.decision.FourEyes;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.review.LateAmendments;
import org.indexops.activities.review.ReviewPreview;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.CutOffSchedule;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.review.ApprovalState;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.ProForma;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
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
    List<ReviewSuggestions.Suggestion> suggestions) {

  /** An addition, a deletion, or any decision that an operator amended. */
  public record Line(
      String index,
      String security,
      String name,
      Decision.Verdict verdict,
      @Nullable BigDecimal fif,
      String reason) {}

  public static ReviewSummary of(ReviewRecord review) {
    List<Line> lines = lines(review, ReviewPreview.projection(review).indexes());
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
        ReviewSuggestions.of(review));
  }

  /** By index and security. */
  public static List<Line> lines(ReviewRecord review, List<ProForma> projected) {
    FamilyView context = review.context();
    Proposal proposal = review.proposal();
    List<Amendment> amendments = context.stores().amendments().of(context.id(), review.id());
    LocalDate cutOff = review.dates().cutOff();
    List<Line> lines = new ArrayList<>();
    for (ProForma index : projected) {
      IndexId id = index.index().id();
      Map<SecurityId, Decision> shown = new HashMap<>();
      for (Decision decision : proposal.of(id)) {
        if (amendments.stream()
            .anyMatch(
                amendment ->
                    amendment.index().equals(id)
                        && amendment.security().equals(decision.security()))) {
          shown.put(decision.security(), asProjected(decision, index));
        }
      }
      Stream.concat(index.additions().stream(), index.deletions().stream())
          .forEach(decision -> shown.put(decision.security(), decision));
      shown.forEach(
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

  private static Decision asProjected(Decision amended, ProForma index) {
    boolean held = index.after().containsKey(amended.security());
    Reason reason = amended.reason();
    return new Decision(
        amended.security(),
        Decision.Verdict.of(held, held),
        amended.terms(),
        held == amended.verdict().holdsAfter()
            ? reason
            : new Reason(
                reason.rule(), reason.text() + " (overtaken by another change)", null, null));
  }
}
