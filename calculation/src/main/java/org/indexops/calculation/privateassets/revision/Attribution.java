package org.indexops.calculation.privateassets.revision;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.indexops.calculation.privateassets.asset.AssetHistory;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.asset.AssetMonth;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.Conversion;
import org.indexops.calculation.privateassets.asset.Dataset;
import org.indexops.calculation.privateassets.asset.MonthlyPath;
import org.indexops.calculation.privateassets.asset.PortfolioId;
import org.indexops.calculation.privateassets.asset.PrivateAsset;
import org.indexops.calculation.privateassets.disclosure.Breakdown;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.jspecify.annotations.Nullable;

/** Traces restated months to the submissions that arrived between two publications. */
final class Attribution {
  private record Source(
      Submission.Kind kind, @Nullable PortfolioId portfolio, @Nullable LocalDate receivedOn) {}

  private record Cell(PrivateSegment segment, YearMonth month) {}

  private final Map<Source, NavigableSet<AssetId>> sources = new LinkedHashMap<>();
  private final Map<Cell, Set<Source>> cells = new HashMap<>();
  private final Map<Source, Integer> numbers = new HashMap<>();
  private final Conversion oldRates;
  private final Conversion newRates;

  Attribution(Dataset before, Dataset after, Set<YearMonth> restated) {
    oldRates = before.conversion();
    newRates = after.conversion();
    Map<AssetId, AssetHistory> earlier =
        before.assets().stream()
            .collect(Collectors.toMap(history -> history.asset().id(), history -> history));
    NavigableSet<YearMonth> months = new TreeSet<>(restated);
    for (AssetHistory now : after.assets()) {
      trace(
          earlier.getOrDefault(now.asset().id(), new AssetHistory(now.asset(), List.of())),
          now,
          months);
    }
    sources.keySet().stream()
        .sorted(
            Comparator.comparing(
                Source::receivedOn, Comparator.nullsFirst(Comparator.naturalOrder())))
        .forEachOrdered(source -> numbers.put(source, numbers.size() + 1));
  }

  List<Submission> submissions() {
    return sources.entrySet().stream()
        .map(
            entry ->
                new Submission(
                    number(entry.getKey()),
                    entry.getKey().kind(),
                    entry.getKey().portfolio(),
                    entry.getKey().receivedOn(),
                    List.copyOf(entry.getValue())))
        .sorted(Comparator.comparingInt(Submission::number))
        .toList();
  }

  /** A segment whose own data stands still can be withheld or released because of another's. */
  List<Integer> of(PrivateSegment segment, YearMonth month) {
    return cells
        .getOrDefault(
            new Cell(segment, month),
            cells.getOrDefault(new Cell(PrivateSegment.GLOBAL, month), Set.of()))
        .stream()
        .map(this::number)
        .sorted()
        .toList();
  }

  private int number(Source source) {
    return requireNonNull(numbers.get(source));
  }

  private void trace(AssetHistory then, AssetHistory now, NavigableSet<YearMonth> months) {
    PrivateAsset asset = now.asset();
    MonthlyPath oldPath = then.path();
    MonthlyPath newPath = now.path();
    Set<PrivateSegment> oldSegments = Set.copyOf(Breakdown.segmentsOf(then.asset()));
    Set<PrivateSegment> segments = new HashSet<>(Breakdown.segmentsOf(asset));
    boolean moved =
        !segments.equals(oldSegments)
            || !asset.portfolio().equals(then.asset().portfolio())
            || !asset.currency().equals(then.asset().currency());
    segments.addAll(oldSegments);
    Source details = new Source(Submission.Kind.ASSET_DETAILS, asset.portfolio(), null);
    for (YearMonth month : months) {
      AssetMonth oldTerms = oldPath.at(month);
      List<Source> found = new ArrayList<>();
      if (!Objects.equals(oldTerms, newPath.at(month))) {
        found.addAll(newRows(then, now, month));
        if (found.isEmpty()) {
          found.add(details);
        }
      }
      if (oldTerms != null && moved) {
        found.add(details);
      } else if (oldTerms != null
          && !oldTerms.isIdle()
          && (rateMoved(asset, month.minusMonths(1)) || rateMoved(asset, month))) {
        found.add(new Source(Submission.Kind.EXCHANGE_RATES, null, null));
      }
      for (Source source : found) {
        sources.computeIfAbsent(source, key -> new TreeSet<>()).add(asset.id());
        segments.forEach(
            segment ->
                cells
                    .computeIfAbsent(new Cell(segment, month), key -> new HashSet<>())
                    .add(source));
      }
    }
  }

  private boolean rateMoved(PrivateAsset asset, YearMonth month) {
    return oldRates.currency().equals(newRates.currency())
        && oldRates.factor(asset, month) != newRates.factor(asset, month);
  }

  /** A month depends on the valuations on either side of it. */
  private static List<Source> newRows(AssetHistory then, AssetHistory now, YearMonth month) {
    List<AssetValuation> rows = now.rows();
    int closing = (int) rows.stream().filter(row -> row.month().isBefore(month)).count();
    return rows.subList(Math.max(0, closing - 1), Math.min(rows.size(), closing + 1)).stream()
        .filter(row -> !then.rows().contains(row))
        .map(
            row ->
                new Source(
                    then.rows().stream().anyMatch(old -> old.month().equals(row.month()))
                        ? Submission.Kind.CORRECTED_VALUATIONS
                        : Submission.Kind.LATE_VALUATIONS,
                    now.asset().portfolio(),
                    row.receivedOn()))
        .toList();
  }
}
