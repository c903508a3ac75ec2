package org.indexops.reports.summary;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.indexops.activities.correction.CorrectionRecord;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.levels.Variant;
import org.indexops.db.correction.Correction;
import org.indexops.db.correction.CorrectionStore;
import org.indexops.db.correction.Measurement;
import org.jspecify.annotations.Nullable;

/**
 * What an approver needs to decide a correction, and what came of it.
 *
 * @param measured null until it is measured
 * @param settled null while it is open
 */
public record CorrectionSummary(
    String family,
    int number,
    long batch,
    LocalDate firstDay,
    List<String> loadedBy,
    @Nullable Measurement measured,
    List<Line> effects,
    @Nullable String waitingFor,
    Correction.@Nullable Decided decided,
    Correction.@Nullable Settled settled) {
  /** The largest effect on one index. */
  public record Line(
      String index,
      LocalDate firstDay,
      LocalDate date,
      String currency,
      Variant variant,
      double published,
      double corrected,
      double basisPoints) {}

  /** Oldest first. */
  public static List<CorrectionSummary> of(FamilyView context) {
    CorrectionStore store = context.stores().corrections();
    Map<Integer, Correction.Settled> settled = store.settled();
    return store.all().stream()
        .map(
            correction -> {
              CorrectionRecord file = new CorrectionRecord(context, correction);
              return new CorrectionSummary(
                  context.id().value(),
                  correction.number(),
                  correction.batch(),
                  correction.firstDay(),
                  correction.loadedBy(),
                  file.measured().orElse(null),
                  file.measurements().effects(correction.number()).stream()
                      .map(
                          effect ->
                              new Line(
                                  effect.index().value(),
                                  effect.firstDay(),
                                  effect.date(),
                                  effect.currency().toString(),
                                  effect.variant(),
                                  effect.published(),
                                  effect.corrected(),
                                  effect.basisPoints()))
                      .toList(),
                  file.needsDecision() ? file.decider() : null,
                  file.decided().orElse(null),
                  settled.get(correction.number()));
            })
        .toList();
  }
}
