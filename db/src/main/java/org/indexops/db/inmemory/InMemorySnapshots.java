package org.indexops.db.inmemory;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.NoDatabase;
import org.indexops.db.holding.SnapshotStore;
import org.jspecify.annotations.Nullable;

/** Holdings and weights. A snapshot's id is its position. */
public final class InMemorySnapshots extends SnapshotStore {
  /** Arrays, since a long history has millions of lines. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
  private record Weights(IndexId index, Holding[] holdings, double[] weights) {}

  private record Snapshot(LocalDate date, long batch, List<Weights> indexes) {}

  private final List<Snapshot> snapshots;

  /** Only steps read it, and none follows one that is undone. */
  private @Nullable FamilyState latest;

  public InMemorySnapshots(InMemoryTables tables) {
    super(NoDatabase.SQL);
    snapshots = tables.create();
  }

  @Override
  public void add(FamilyState state, Valuation market, long batch) {
    ToDoubleFunction<SecurityId> usdPrices = usdPrices(state, market);
    Optional<Map<IndexId, Holdings>> amended =
        Optional.ofNullable(latest)
            .flatMap(before -> amended(before, state, market.facts().family()));
    List<Weights> indexes = new ArrayList<>();
    amended.ifPresent(
        changed ->
            last().orElseThrow().indexes().stream()
                .filter(kept -> !changed.containsKey(kept.index()))
                .forEach(indexes::add));
    new TreeMap<>(amended.orElse(state.holdings()))
        .forEach(
            (index, holdings) -> {
              DoubleStream.Builder weights = DoubleStream.builder();
              holdings.forEachWeight(usdPrices, (holding, weight) -> weights.add(weight));
              indexes.add(
                  new Weights(
                      index, holdings.all().toArray(Holding[]::new), weights.build().toArray()));
            });
    indexes.sort(Comparator.comparing(Weights::index));
    snapshots.add(new Snapshot(state.date(), batch, indexes));
    latest = state;
  }

  @Override
  public Optional<LocalDate> lastDay(IndexId family) {
    return last().map(Snapshot::date);
  }

  @Override
  public long batchOfClose(IndexId family, LocalDate day) {
    return last().orElseThrow().batch();
  }

  @Override
  public NavigableMap<LocalDate, Long> closing(IndexId family) {
    NavigableMap<LocalDate, Long> closing = new TreeMap<>();
    for (int id = 0; id < snapshots.size(); id++) {
      closing.put(snapshots.get(id).date(), (long) id);
    }
    return closing;
  }

  @Override
  public FamilyState latest(Family family) {
    return latest == null ? FamilyState.beforeLaunch(family) : latest;
  }

  @Override
  public List<Constituent> constituents(long snapshot) {
    return snapshots.get(Math.toIntExact(snapshot)).indexes().stream()
        .flatMap(InMemorySnapshots::lines)
        .toList();
  }

  /** -1 before the first. */
  public long lastId() {
    return snapshots.size() - 1L;
  }

  /** One index's weights in a snapshot. Empty before its base date. */
  public Map<SecurityId, Double> weights(long snapshot, IndexId index) {
    Map<SecurityId, Double> weights = new LinkedHashMap<>();
    snapshots.get(Math.toIntExact(snapshot)).indexes().stream()
        .filter(held -> held.index().equals(index))
        .flatMap(InMemorySnapshots::lines)
        .forEach(line -> weights.put(line.holding().security(), line.weight()));
    return weights;
  }

  private static Stream<Constituent> lines(Weights held) {
    return IntStream.range(0, held.weights().length)
        .mapToObj(i -> new Constituent(held.index(), held.holdings()[i], held.weights()[i]));
  }

  private Optional<Snapshot> last() {
    return snapshots.isEmpty()
        ? Optional.empty()
        : Optional.of(snapshots.get(snapshots.size() - 1));
  }
}
