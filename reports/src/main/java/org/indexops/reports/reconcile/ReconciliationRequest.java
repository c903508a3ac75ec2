package org.indexops.reports.reconcile;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.indexops.activities.family.Families;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.parallel.Reconciler;
import org.indexops.activities.parallel.Reconciliation;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.reconcile.Tolerance;
import org.indexops.db.parallel.ParallelStore;
import org.indexops.intake.file.ParallelFiles;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Asks for an index's reconciliation over a period.
 *
 * @param tolerance null for the index's own
 */
public record ReconciliationRequest(
    IndexId index,
    @Nullable LocalDate from,
    @Nullable LocalDate to,
    @Nullable Tolerance tolerance) {
  /**
   * Throws {@link Refusal} if not one day can be compared, since that must not pass for agreement.
   *
   * @param files null for the figures that have been loaded
   */
  public ReconciliationReport run(
      DSLContext sql, Families families, @Nullable ParallelFiles files) {
    Refusal.unless(
        from == null || to == null || !to.isBefore(from),
        "Expected a period that ends on or after its first day, %s.",
        String.valueOf(from));
    FamilyView context = families.holding(sql, index.value());
    Reconciler reconciler = Reconciler.of(context, index);
    LocalDate first = Objects.requireNonNullElse(from, LocalDate.of(1900, 1, 1));
    LocalDate last = Objects.requireNonNullElse(to, LocalDate.of(9999, 12, 31));
    Reconciliation result =
        reconciler.published(
            files == null ? reconciler.loaded(first, last) : files.figures(),
            day -> !day.isBefore(first) && !day.isAfter(last),
            tolerance != null ? tolerance : new ParallelStore(sql).setting(index).tolerance());
    Refusal.unless(
        !result.days().isEmpty(),
        "Nothing can be compared. %s Our closes of %s run from %s to %s.",
        !result.notCompared().isEmpty()
            ? String.join(" ", result.notCompared())
            : files == null
                ? "No figures of another calculator are loaded for that index and period."
                : "The files have no figures in that period.",
        index,
        reconciler.definition().baseDate(),
        context.lastClosed());
    return new ReconciliationReport(
        result, files == null ? List.of() : files.sources(), context.batch());
  }
}
