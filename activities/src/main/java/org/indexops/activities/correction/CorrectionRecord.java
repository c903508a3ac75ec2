package org.indexops.activities.correction;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.decision.UnknownSender;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.replay.Recalculation;
import org.indexops.calculation.correction.Choice;
import org.indexops.calculation.schedule.Step;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.correction.Correction;
import org.indexops.db.correction.CorrectionStore;
import org.indexops.db.correction.Measurement;
import org.indexops.db.correction.MeasurementStore;
import org.indexops.db.input.CorrectedInputs;
import org.indexops.db.input.RowChange;

/** One correction as the store has it. */
public record CorrectionRecord(FamilyView context, Correction correction) {
  /** A vendor may send a whole history again. */
  public static final int INPUTS_SHOWN = 2000;

  static CorrectionRecord of(FamilyView context, Step step) {
    return new CorrectionRecord(
        context,
        context.stores().corrections().find(Integer.parseInt(step.period())).orElseThrow());
  }

  /** Opens one, which takes over any that is still open: they can only be recalculated together. */
  static Correction open(FamilyContext context, LocalDate firstDay, List<String> loadedBy) {
    return open(context, context.batch(), firstDay, loadedBy);
  }

  /** The same, for a batch that need not be the latest. */
  static Correction open(
      FamilyContext context, long batch, LocalDate firstDay, List<String> loadedBy) {
    CorrectionStore store = context.stores().corrections();
    List<Correction> open = store.open();
    Correction correction =
        new Correction(
            context.id(),
            store.nextNumber(),
            batch,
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
    return "an approver other than %s to decide whether to restate%s"
        .formatted(
            String.join(" or ", correction.loadedBy()),
            Stream.of(Choice.values())
                .flatMap(
                    choice ->
                        unknownSender().firstApprover(choice.code()).stream()
                            .map(
                                first ->
                                    ", as a second to %s, who chose %s"
                                        .formatted(first, choice.code())))
                .collect(Collectors.joining()));
  }

  public UnknownSender unknownSender() {
    return new UnknownSender(context.sql(), correction.label(), correction.loadedBy());
  }

  /**
   * Those who loaded it, and an approver who waits for a second. Of two who differ, either may give
   * way.
   */
  public List<String> barred() {
    List<String> first =
        Stream.of(Choice.values())
            .flatMap(choice -> unknownSender().firstApprover(choice.code()).stream())
            .distinct()
            .toList();
    return Stream.concat(
            correction.loadedBy().stream(), first.size() == 1 ? first.stream() : Stream.empty())
        .toList();
  }

  /** The first values that it corrects, with those of the corrections that it took over. */
  public List<RowChange> inputs(int limit) {
    SortedMap<Long, LocalDate> lastDays = new TreeMap<>();
    Correction each = correction;
    lastDays.put(each.batch(), each.lastDay());
    while (each.inherits()) {
      each = store().find(each.number() - 1).orElseThrow();
      lastDays.put(each.batch(), each.lastDay());
    }
    return lastDays.entrySet().stream()
        .flatMap(
            load ->
                new CorrectedInputs(context.sql(), load.getKey(), load.getValue())
                    .first(limit).stream())
        .limit(limit)
        .toList();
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
