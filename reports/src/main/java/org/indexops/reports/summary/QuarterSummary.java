package org.indexops.reports.summary;

import java.time.LocalDate;
import java.util.List;
import org.indexops.activities.decision.FourEyes;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.privateassets.QuarterRecord;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.privateassets.collection.CollectionProgress;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.indexops.calculation.review.ApprovalState;
import org.indexops.db.decision.ApprovalStore;
import org.jspecify.annotations.Nullable;

/**
 * One quarter for operators and approvers. It names portfolios and assets, so it is not for
 * clients; it has no withheld figure.
 *
 * @param version 0, with no result, until the quarter is calculated
 * @param progress by the data received so far; once published, as it then stood
 */
public record QuarterSummary(
    String cycle,
    LocalDate dataDue,
    LocalDate publishOn,
    boolean published,
    int version,
    ApprovalState state,
    @Nullable String waitingFor,
    CollectionProgress progress,
    List<Warning> findings,
    @Nullable QuarterResult result,
    List<ApprovalStore.Signature> signatures) {

  /** Throws {@code Refusal} unless the index is private and has such a quarter. */
  public static QuarterSummary of(FamilyView context, String period) {
    QuarterRecord file = QuarterRecord.named(context, period);
    boolean published = file.isPublished();
    FourEyes approval = file.approval();
    QuarterResult result = file.draft().map(file.store()::read).orElse(null);
    List<Warning> findings =
        published
            ? context.stores().warnings().of(context.id()).stream()
                .filter(warning -> warning.date().equals(file.publishOn()))
                .toList()
            : result != null ? file.findings(result) : file.findingsSoFar();
    return new QuarterSummary(
        file.label(),
        file.dataDue(),
        file.publishOn(),
        published,
        approval.version(),
        published ? ApprovalState.APPROVED : approval.state(),
        published || approval.version() == 0 ? null : approval.waitingFor().orElse(null),
        file.progress(),
        findings,
        result,
        approval.signatures());
  }
}
