package org.indexops.activities.correction;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.replay.Recalculation;
import org.indexops.calculation.schedule.Step;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.correction.Correction;
import org.indexops.db.correction.CorrectionStore;
import org.indexops.db.correction.Measurement;
import org.indexops.db.correction.MeasurementStore;

/** One correction as the store has it. */
public record CorrectionRecord(FamilyView context, Correction correction) {
  static CorrectionRecord of(FamilyView context, Step step) {
    return new CorrectionRecord(
        context,
        context.stores().corrections().find(Integer.parseInt(step.period())).orElseThrow());
  }

  /** Opens one, which takes over any that is still open: they can only be recalculated together. */
  static Correction open(FamilyContext context, LocalDate firstDay, List<String> loadedBy) {
    CorrectionStore store = context.stores().corrections();
    List<Correction> open = store.open();
    Correction correction =
        new Correction(
            context.id(),
            store.nextNumber(),
            context.batch(),
            open.stream()
                .map(Correction::firstDay)
                .reduce(firstDay, BinaryOperator.minBy(Comparator.naturalOrder())),
            context.lastClosed(),
            Stream.concat(
                    open.stream().flatMap(earlier -> earlier.loadedBy().stream()),
                    loadedBy.stream())
                .distinct()
                .toList(),
            !open.isEmpty());
    store.add(correction);
    context
        .stores()
        .auditTrail()
        .append(
            new AuditEntry(
                AuditEntry.SYSTEM,
                "correction.open",
                correction.label(),
                correction.firstDay(),
                correction));
    return correction;
  }

  CorrectionStore store() {
    return context.stores().corrections();
  }

  public MeasurementStore measurements() {
    return context.stores().measurements();
  }

  public Optional<Measurement> measured() {
    return measurements().find(correction.number());
  }

  public Optional<Correction.Decided> decided() {
    return store().decided(correction.number());
  }

  boolean isOvertaken() {
    return correction.number() < store().nextNumber() - 1;
  }

  public boolean needsDecision() {
    return !isOvertaken()
        && measured().map(Measurement::proposal).isPresent()
        && decided().isEmpty();
  }

  public String decider() {
    return "an approver other than %s to decide whether to restate"
        .formatted(String.join(" or ", correction.loadedBy()));
  }

  /**
   * The last snapshot that can be trusted. Those from the days of an error that was left standing
   * cannot: starting from one would bring its wrong holdings back.
   */
  LocalDate startDay() {
    Map<Integer, Correction.Settled> settled = store().settled();
    List<Correction> latestFirst = new ArrayList<>(store().all());
    Collections.reverse(latestFirst);
    LocalDate start = new Recalculation(context).snapshotBefore(correction.firstDay());
    for (Correction earlier : latestFirst) {
      Correction.Settled end = settled.get(earlier.number());
      if (end != null
          && start.isBefore(end.lastDay())
          && (end.outcome() == Correction.Outcome.NOT_RESTATED
              || end.outcome() == Correction.Outcome.HOLDINGS_ADJUSTED)) {
        start =
            Collections.min(
                List.of(start, measurements().find(earlier.number()).orElseThrow().startDay()));
      }
    }
    return start;
  }
}
