package org.indexops.ops.web.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.review.Workings;
import org.indexops.db.access.Role;
import org.indexops.ops.web.table.MemoryListing;
import org.indexops.ops.web.table.TableView;
import org.indexops.reports.export.ShownDecisions;
import org.jspecify.annotations.Nullable;

/** What a review decided about every candidate, also those that it leaves as they are. */
public record DecisionViews(ReviewViews reviews) {
  /**
   * One candidate in one index. The screens, rank and weights are those of an index defined by
   * rules. Its weights are at the cut-off's prices until the review is implemented.
   */
  public record DecisionLine(
      String indexId,
      String securityId,
      String name,
      String verdict,
      String reason,
      String rule,
      @Nullable Double figure,
      @Nullable Double threshold,
      @Nullable String screens,
      @Nullable Integer rank,
      @Nullable Double weightUncapped,
      @Nullable Double weightCapped,
      @Nullable String capping) {}

  public TableView<DecisionLine> decisions() {
    return new TableView<>(
        "/reviews/{index}/{period}/decisions",
        Role.OPERATOR,
        "Every candidate's verdict and its grounds, with any screens, rank and weights.",
        List.of(),
        DecisionLine.class,
        request -> new MemoryListing<>(DecisionLine.class, lines(reviews.file(request))));
  }

  private static List<DecisionLine> lines(ReviewRecord review) {
    if (review.version() == 0) {
      return List.of();
    }
    FamilyView context = review.context();
    Facts facts = context.facts();
    Proposal proposal = review.proposal();
    List<DecisionLine> lines = new ArrayList<>();
    for (IndexId index : new TreeSet<>(proposal.decisions().keySet())) {
      for (Decision decision : ShownDecisions.of(context.stores(), proposal, index).decisions()) {
        lines.add(
            line(
                index,
                decision,
                facts.describe(decision.security(), proposal.dates().cutOff()).name()));
      }
    }
    return lines;
  }

  private static DecisionLine line(IndexId index, Decision decision, String name) {
    Reason reason = decision.reason();
    Workings workings = Objects.requireNonNullElse(decision.workings(), Workings.NONE);
    Workings.Rank rank = workings.rank();
    return new DecisionLine(
        index.value(),
        decision.security().value(),
        name,
        decision.verdict().code(),
        reason.text(),
        reason.rule(),
        reason.figure(),
        reason.threshold(),
        workings.screens().isEmpty() ? null : workings.describeScreens(),
        rank == null ? null : rank.place(),
        workings.uncappedWeight().orElse(null),
        workings.cappedWeight().orElse(null),
        workings.weights().size() < 2 ? null : workings.describeWeights());
  }
}
