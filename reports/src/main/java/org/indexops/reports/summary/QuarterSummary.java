package org.indexops.reports.summary;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.activities.decision.FourEyes;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.privateassets.QuarterRecord;
import org.indexops.activities.privateassets.QuarterRelease;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.privateassets.collection.CollectionProgress;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.indexops.calculation.review.ApprovalState;
import org.indexops.db.decision.ApprovalStore;
import org.indexops.db.query.PrivateQueries;
import org.indexops.templates.NoticeRenderer;
import org.jspecify.annotations.Nullable;

/**
 * One quarter for operators and approvers. It names portfolios and assets, so it is not for
 * clients; it has no withheld figure.
 *
 * @param version 0, with no result, until the quarter is calculated
 * @param progress by the data received so far; once published, as it then stood
 * @param result with its levels rounded to {@code decimals}, if the index has them
 * @param notices that the publication issued, or that the draft would issue
 * @param frozenFrom the day from which the index's history is frozen, once that is decided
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
    List<ApprovalStore.Signature> signatures,
    @Nullable Integer decimals,
    List<PrivateQueries.NoticeText> notices,
    @Nullable LocalDate frozenFrom) {

  /** Throws {@code Refusal} unless the index is private and has such a quarter. */
  public static QuarterSummary of(FamilyView context, String period, NoticeRenderer renderer) {
    QuarterRecord file = QuarterRecord.named(context, period);
    boolean published = file.isPublished();
    FourEyes approval = file.approval();
    Optional<QuarterRelease> release =
        file.draft().map(draft -> new QuarterRelease(file, file.store().read(draft)));
    return new QuarterSummary(
        file.label(),
        file.dataDue(),
        file.publishOn(),
        published,
        approval.version(),
        published ? ApprovalState.APPROVED : approval.state(),
        published || approval.version() == 0 ? null : approval.waitingFor().orElse(null),
        file.progress(),
        release.map(QuarterRelease::findings).orElseGet(file::findingsSoFar),
        release.map(QuarterRelease::asQuoted).orElse(null),
        approval.signatures(),
        context.facts().family().root().options().publication().decimals(),
        release.map(found -> found.notices(renderer)).orElse(List.of()),
        context.stores().freezes().frozenFrom(context.id()).orElse(null));
  }
}
