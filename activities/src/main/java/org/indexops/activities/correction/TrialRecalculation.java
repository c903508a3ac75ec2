package org.indexops.activities.correction;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.output.Digest;
import org.indexops.activities.replay.Recalculation;
import org.indexops.calculation.close.ClosedDay;
import org.indexops.calculation.correction.Impact;
import org.indexops.calculation.correction.RestatementRule;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.levels.PriceMove;

/** Recalculates published days and compares them with the store, which it leaves as it is. */
final class TrialRecalculation implements Recalculation.Listener {
  private final FamilyView context;
  private final Set<LocalDate> withheld;
  private final Set<String> warnedOf;
  private final Impact impact = new Impact();
  private final NavigableMap<LocalDate, String> digests = new TreeMap<>();
  private final List<String> wildMoves = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();
  private FamilyState end;

  private TrialRecalculation(FamilyView context, FamilyState start) {
    this.context = context;
    end = start;
    withheld = context.stores().levels().withheld(context.id());
    warnedOf =
        context.stores().warnings().of(context.id()).stream()
            .map(Warning::text)
            .collect(Collectors.toSet());
  }

  /** For the days after one that has a snapshot. */
  static TrialRecalculation of(FamilyView context, LocalDate startDay, LocalDate through) {
    Recalculation again = new Recalculation(context);
    Recalculation.Position start = again.after(startDay);
    TrialRecalculation trial = new TrialRecalculation(context, start.state());
    trial.end = again.run(start, through, trial).state();
    return trial;
  }

  @Override
  public void closed(ClosedDay day) {
    if (!withheld.contains(day.date())) {
      impact.compare(context.stores().levels().on(context.id(), day.date()), day.levels());
    }
    digests.put(day.date(), Digest.ofLevels(day.levels()));
    warnings.addAll(day.warnings());
    day.wildMoves().stream()
        .map(PriceMove::describe)
        .filter(move -> !warnedOf.contains(move + "."))
        .forEach(wildMoves::add);
  }

  Impact impact() {
    return impact;
  }

  List<String> wildMoves() {
    return List.copyOf(wildMoves);
  }

  List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  FamilyState end() {
    return end;
  }

  /** Of the recalculated levels up to a day. */
  String digest(LocalDate through) {
    return Digest.of(String.join("", digests.headMap(through, true).values()));
  }

  Optional<RestatementRule.Advice> advice() {
    return RestatementRule.of(context.facts()).advise(impact, context.today());
  }
}
