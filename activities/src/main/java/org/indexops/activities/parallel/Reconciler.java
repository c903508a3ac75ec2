package org.indexops.activities.parallel;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.PublishedAs;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.levels.Variant;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.reconcile.ConstituentComparison;
import org.indexops.calculation.reconcile.LevelComparison;
import org.indexops.calculation.reconcile.OtherConstituent;
import org.indexops.calculation.reconcile.OtherFigures;
import org.indexops.calculation.reconcile.OtherLevel;
import org.indexops.calculation.reconcile.Tolerance;
import org.indexops.calculation.rulebook.Overlay;
import org.indexops.calculation.subset.Slices;
import org.indexops.db.parallel.ParallelStore;
import org.indexops.db.parallel.SeriesHistory;
import org.jspecify.annotations.Nullable;

/**
 * Holds one index against another calculator's figures. Our levels are taken as clients get them.
 */
public record Reconciler(FamilyView context, IndexDefinition definition, IndexId index) {
  private static final int DAYS_NAMED = 5;

  private record Series(SeriesCurrency currency, Variant variant) {}

  /**
   * Throws {@link Refusal} unless it is an index of the family, or a slice of one, with daily
   * levels.
   */
  public static Reconciler of(FamilyView context, IndexId index) {
    Refusal.unless(
        context.hasCloses(), "%s has no daily levels or constituents to reconcile.", index);
    return find(context, index)
        .orElseThrow(() -> new Refusal("There is no index %s.".formatted(index)));
  }

  static Optional<Reconciler> find(FamilyView context, IndexId index) {
    List<IndexDefinition> defined =
        context.hasCloses() ? context.facts().family().indexes() : List.of();
    return Stream.concat(
            defined.stream().filter(own -> own.id().equals(index)),
            defined.stream()
                .filter(split -> Slices.areDefinedBy(split) && Slices.isSliceOf(split, index)))
        .findFirst()
        .map(definition -> new Reconciler(context, definition, index));
  }

  /** The figures that loads have brought: every level, and the constituents of a period. */
  public OtherFigures loaded(LocalDate from, LocalDate to) {
    ParallelStore store = new ParallelStore(context.sql());
    return new OtherFigures(
        store.levels(index, context.batch()), store.constituents(index, from, to));
  }

  /**
   * Against what is published. A level before the first day that counts still gives that day's
   * return.
   */
  public Reconciliation published(
      OtherFigures theirs, Predicate<LocalDate> counts, Tolerance tolerance) {
    SeriesHistory history = new SeriesHistory(context.sql(), context.id(), index);
    return compare(
        theirs,
        counts,
        tolerance,
        series -> history.of(series.currency(), series.variant()),
        new PublishedHoldings(context)::on);
  }

  /** Against a close that is calculated and not yet published. */
  Reconciliation pending(
      OtherFigures theirs, List<Level> levels, CloseHoldings holdings, Tolerance tolerance) {
    return compare(
        theirs,
        holdings.closed().date()::equals,
        tolerance,
        series ->
            levels.stream()
                .filter(
                    level ->
                        level.index().equals(index)
                            && level.currency().equals(series.currency())
                            && level.variants().contains(series.variant()))
                .collect(Collectors.toMap(Level::date, level -> level.of(series.variant()))),
        day -> holdings);
  }

  private Reconciliation compare(
      OtherFigures theirs,
      Predicate<LocalDate> counts,
      Tolerance tolerance,
      Function<Series, Map<LocalDate, Double>> ourLevels,
      Function<LocalDate, CloseHoldings> holdings) {
    List<String> notCompared = new ArrayList<>();
    List<LevelComparison> levels = new ArrayList<>();
    PublishedAs quoted = definition.options().publication();
    bySeries(theirs.levels())
        .forEach(
            (series, given) -> {
              Map<LocalDate, Double> ours = new HashMap<>(ourLevels.apply(series));
              ours.replaceAll((day, level) -> quoted.published(level));
              LevelComparison all =
                  LevelComparison.of(series.currency(), series.variant(), ours, given, tolerance);
              List<LevelComparison.Day> days =
                  all.days().stream().filter(day -> counts.test(day.date())).toList();
              if (!days.isEmpty()) {
                levels.add(new LevelComparison(series.currency(), series.variant(), days));
              }
              unpublished(
                      "Their %s level".formatted(all.label()),
                      given.keySet().stream()
                          .filter(counts)
                          .filter(day -> !ours.containsKey(day))
                          .toList())
                  .ifPresent(notCompared::add);
            });
    SortedMap<LocalDate, List<OtherConstituent>> lists =
        theirs.on(counts).constituents().stream()
            .collect(
                Collectors.groupingBy(OtherConstituent::date, TreeMap::new, Collectors.toList()));
    List<ConstituentComparison> constituents = new ArrayList<>();
    if (!lists.isEmpty() && definition.options().overlay() != null) {
      notCompared.add(
          "%s is an overlay, with no constituents of its own: reconcile those against %s."
              .formatted(index, definition.parent()));
    } else if (!lists.isEmpty()) {
      Set<LocalDate> closed = ourLevels.apply(seriesOf(null, null)).keySet();
      unpublished(
              "Their list of constituents",
              lists.keySet().stream().filter(day -> !closed.contains(day)).toList())
          .ifPresent(notCompared::add);
      lists.keySet().retainAll(closed);
      lists.forEach(
          (day, rows) -> {
            try {
              constituents.add(holdings.apply(day).compare(definition, index, rows, tolerance));
            } catch (BadDataException e) {
              notCompared.add(
                  "Their constituents of %s cannot be valued: %s".formatted(day, e.getMessage()));
            }
          });
    }
    return new Reconciliation(
        index,
        definition.id().equals(index) ? definition.name() : index.value(),
        tolerance,
        levels,
        constituents,
        notCompared);
  }

  private Map<Series, SortedMap<LocalDate, Double>> bySeries(List<OtherLevel> levels) {
    Map<Series, SortedMap<LocalDate, Double>> bySeries = new LinkedHashMap<>();
    levels.forEach(
        row ->
            bySeries
                .computeIfAbsent(seriesOf(row.currency(), row.variant()), any -> new TreeMap<>())
                .put(row.date(), row.level()));
    return bySeries;
  }

  private Series seriesOf(@Nullable SeriesCurrency currency, @Nullable Variant variant) {
    Overlay overlay = definition.options().overlay();
    return new Series(
        Objects.requireNonNullElse(currency, definition.currencies().get(0)),
        Objects.requireNonNullElse(
            variant, overlay == null ? Variant.PRICE : Variant.valueOf(overlay.variant().name())));
  }

  private static Optional<String> unpublished(String what, List<LocalDate> days) {
    if (days.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "%s is not compared on %s, for which we have published none."
            .formatted(
                what,
                days.size() > DAYS_NAMED
                    ? "%s days from %s to %s"
                        .formatted(days.size(), days.get(0), days.get(days.size() - 1))
                    : days.stream().map(LocalDate::toString).collect(Collectors.joining(", "))));
  }
}
