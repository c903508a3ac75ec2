package org.indexops.reports.backtest;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.activities.backtest.SimulatedFamily;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.levels.Variant;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.ScheduledStep;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.inmemory.InMemorySnapshots;

/** One index's results in a back-test. */
final class SimulatedIndex {
  /** A review that leaves the weights alone may still move them by rounding. */
  private static final double NO_TURNOVER = 1e-12;

  private final String side;
  private final IndexDefinition definition;
  private final SimulatedFamily family;
  private final Map<IndexId, List<Level>> familyLevels;

  SimulatedIndex(
      String side,
      IndexDefinition definition,
      SimulatedFamily family,
      Map<IndexId, List<Level>> familyLevels) {
    this.side = side;
    this.definition = definition;
    this.family = family;
    this.familyLevels = familyLevels;
  }

  /** Half the sum of the differences in weight. */
  static double oneWay(Map<SecurityId, Double> before, Map<SecurityId, Double> after) {
    Map<SecurityId, Double> changes = new HashMap<>(after);
    before.forEach((security, weight) -> changes.merge(security, -weight, Double::sum));
    return changes.values().stream().mapToDouble(Math::abs).sum() / 2;
  }

  SimulatedIndex onSide(String other) {
    return new SimulatedIndex(other, definition, family, familyLevels);
  }

  boolean isSameAs(SimulatedIndex other) {
    return definition.equals(other.definition) && levels().equals(other.levels());
  }

  String side() {
    return side;
  }

  IndexDefinition definition() {
    return definition;
  }

  IndexId id() {
    return definition.id();
  }

  Facts facts() {
    return family.view().facts();
  }

  boolean hasLevels() {
    return !levels().isEmpty();
  }

  boolean hasMembers() {
    return !definition.methodology().has(MethodologyId.Trait.NO_MEMBERS);
  }

  LocalDate firstDay() {
    return levels().get(0).date();
  }

  LocalDate lastDay() {
    return levels().get(levels().size() - 1).date();
  }

  /** The gross return; for an overlay, its one variant. */
  Variant variant() {
    return Objects.requireNonNullElse(levels().get(0).only(), Variant.GROSS);
  }

  Optional<SimulatedIndex> parent() {
    return facts().family().indexes().stream()
        .filter(index -> index.id().equals(definition.parent()))
        .findFirst()
        .map(parent -> new SimulatedIndex(side, parent, family, familyLevels));
  }

  /** Empty if the index has no such series. */
  Optional<Performance> series(SeriesCurrency currency, Variant variant) {
    NavigableMap<LocalDate, Double> series = new TreeMap<>();
    for (Level level : levels()) {
      if (level.currency().equals(currency) && level.variants().contains(variant)) {
        series.put(level.date(), level.of(variant));
      }
    }
    return series.isEmpty() ? Optional.empty() : Optional.of(new Performance(series));
  }

  /** The last day, up to a given one, whose holdings were kept. The family's last day always is. */
  LocalDate weighedOn(LocalDate day) {
    return requireNonNull(snapshots().closing(family.view().id()).floorKey(day));
  }

  Map<SecurityId, Double> weights(LocalDate day) {
    return snapshots()
        .weights(requireNonNull(snapshots().closing(family.view().id()).get(weighedOn(day))), id());
  }

  /**
   * By the day of each of its own reviews, and of any other in its family that moved its weights.
   */
  NavigableMap<LocalDate, Double> turnover() {
    Set<LocalDate> own =
        facts().timetable().steps(definition, firstDay(), lastDay()).stream()
            .filter(step -> step.kind() == CycleKind.REVIEW && step.step() == StepName.IMPLEMENT)
            .map(ScheduledStep::date)
            .collect(Collectors.toSet());
    NavigableMap<LocalDate, Double> turnover = new TreeMap<>();
    family.rebalances().stream()
        .filter(step -> step.day().isAfter(firstDay()))
        .collect(Collectors.groupingBy(SimulatedFamily.Rebalance::day))
        .forEach(
            (day, steps) -> {
              double moved =
                  oneWay(
                      snapshots().weights(steps.get(0).before(), id()),
                      snapshots().weights(steps.get(steps.size() - 1).after(), id()));
              if (own.contains(day) || moved > NO_TURNOVER) {
                turnover.put(day, moved);
              }
            });
    return turnover;
  }

  /** The closes at which its family implemented a review, and not just a postponed part of one. */
  Set<LocalDate> reviewDays() {
    return family.view().done().values().stream()
        .filter(step -> step.kind() == CycleKind.REVIEW && step.name() == StepName.IMPLEMENT)
        .map(Step::date)
        .collect(Collectors.toSet());
  }

  private List<Level> levels() {
    return familyLevels.getOrDefault(id(), List.of());
  }

  private InMemorySnapshots snapshots() {
    return family.results().snapshots();
  }
}
