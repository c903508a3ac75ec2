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
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.agenda.StepRunner;
import org.indexops.activities.replay.Recalculation;
import org.indexops.calculation.schedule.Step;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.correction.Correction;
import org.indexops.db.correction.CorrectionStore;
import org.indexops.db.correction.Measurement;
import org.indexops.db.correction.MeasurementStore;

/** One correction as the store has it. */
record CorrectionFile(FamilyBooks books, Correction correction) {
  static CorrectionFile of(FamilyBooks books, Step step) {
    return new CorrectionFile(
        books,
        new CorrectionStore(books.sql(), books.id())
            .find(Integer.parseInt(step.period()))
            .orElseThrow());
  }

  /** Opens one, which takes over any that is still open: they can only be recalculated together. */
  static Correction open(FamilyBooks books, LocalDate firstDay, List<String> loadedBy) {
    CorrectionStore store = new CorrectionStore(books.sql(), books.id());
    List<Correction> open = store.open();
    Correction correction =
        new Correction(
            books.id(),
            store.nextNumber(),
            books.batch(),
            open.stream()
                .map(Correction::firstDay)
                .reduce(firstDay, BinaryOperator.minBy(Comparator.naturalOrder())),
            books.lastClosed(),
            Stream.concat(
                    open.stream().flatMap(earlier -> earlier.loadedBy().stream()),
                    loadedBy.stream())
                .distinct()
                .toList(),
            !open.isEmpty());
    store.add(correction);
    new AuditTrail(books.sql())
        .append(
            new AuditEntry(
                StepRunner.SYSTEM,
                "correction.open",
                correction.label(),
                correction.firstDay(),
                correction));
    return correction;
  }

  CorrectionStore store() {
    return new CorrectionStore(books.sql(), books.id());
  }

  MeasurementStore measurements() {
    return new MeasurementStore(books.sql(), books.id());
  }

  Optional<Measurement> measured() {
    return measurements().find(correction.number());
  }

  Optional<Correction.Decided> decided() {
    return store().decided(correction.number());
  }

  boolean isOvertaken() {
    return correction.number() < store().nextNumber() - 1;
  }

  boolean needsDecision() {
    return !isOvertaken()
        && measured().map(Measurement::proposal).isPresent()
        && decided().isEmpty();
  }

  String decider() {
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
    LocalDate start = new Recalculation(books).snapshotBefore(correction.firstDay());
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
