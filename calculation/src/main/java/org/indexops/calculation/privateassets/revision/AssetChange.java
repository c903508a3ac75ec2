package org.indexops.calculation.privateassets.revision;

import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.privateassets.asset.AssetHistory;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.asset.AssetMonth;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.Conversion;
import org.indexops.calculation.privateassets.asset.Dataset;
import org.indexops.calculation.privateassets.asset.Deal;
import org.indexops.calculation.privateassets.asset.MonthlyPath;
import org.indexops.calculation.privateassets.asset.PrivateAsset;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.asset.ValuationPeriod;
import org.indexops.calculation.privateassets.disclosure.Breakdown;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.jspecify.annotations.Nullable;

/** One asset as two successive publications knew it. */
final class AssetChange {
  private final AssetHistory then;
  private final AssetHistory now;
  private final boolean isNew;
  private final MonthlyPath oldPath;
  private final MonthlyPath newPath;
  private final List<PrivateSegment> oldSegments;
  private final List<PrivateSegment> newSegments;
  private final Conversion oldRates;
  private final Conversion newRates;

  private AssetChange(
      @Nullable AssetHistory then, AssetHistory now, Conversion oldRates, Conversion newRates) {
    this.then = then == null ? new AssetHistory(now.asset(), List.of()) : then;
    this.now = now;
    this.oldRates = oldRates;
    this.newRates = newRates;
    isNew = then == null;
    oldPath = this.then.path();
    newPath = now.path();
    oldSegments = Breakdown.segmentsOf(this.then.asset());
    newSegments = Breakdown.segmentsOf(now.asset());
  }

  /** Of every asset, whether it changed or not. */
  static List<AssetChange> between(Dataset before, Dataset after) {
    Map<AssetId, AssetHistory> earlier =
        before.assets().stream()
            .collect(Collectors.toMap(history -> history.asset().id(), history -> history));
    Conversion oldRates = before.conversion();
    Conversion newRates = after.conversion();
    return after.assets().stream()
        .map(now -> new AssetChange(earlier.get(now.asset().id()), now, oldRates, newRates))
        .toList();
  }

  PrivateAsset asset() {
    return now.asset();
  }

  /** The segments that it was in or is in. */
  List<PrivateSegment> segments() {
    return Stream.concat(oldSegments.stream(), newSegments.stream()).distinct().toList();
  }

  /** Its equity value at a month's end in a segment of the earlier publication, or 0. */
  double valueBefore(PrivateSegment segment, YearMonth month) {
    return oldSegments.contains(segment) ? value(then, oldPath, oldRates, month) : 0;
  }

  /** Likewise in the later publication. */
  double valueAfter(PrivateSegment segment, YearMonth month) {
    return newSegments.contains(segment) ? value(now, newPath, newRates, month) : 0;
  }

  boolean changedPortfolio() {
    return !then.asset().portfolio().equals(asset().portfolio());
  }

  /** Whether a month's terms, rates or segments differ: a quick test before {@link #restates}. */
  boolean differs(YearMonth month) {
    AssetMonth before = oldPath.at(month);
    return !Objects.equals(before, newPath.at(month))
        || (before != null
            && (!oldSegments.equals(newSegments) || changedCurrency() || rateMoved(month)));
  }

  /** Why it adds something else to a segment's month than it did. Empty if it does not. */
  Set<Cause> restates(PrivateSegment segment, YearMonth month) {
    AssetMonth before = oldPath.at(month);
    AssetMonth after = newPath.at(month);
    boolean wasIn = before != null && !before.isIdle() && oldSegments.contains(segment);
    boolean isIn = after != null && !after.isIdle() && newSegments.contains(segment);
    Set<Cause> causes = EnumSet.noneOf(Cause.class);
    if (!wasIn && !isIn) {
      return causes;
    }
    if (!Objects.equals(before, after)) {
      causes.addAll(ofTerms(month));
    }
    if (before != null && after != null) {
      if (oldSegments.contains(segment) != newSegments.contains(segment)) {
        causes.add(Cause.RECLASSIFICATION);
      }
      if (changedCurrency()) {
        causes.add(Cause.CORRECTED_DETAILS);
      } else if (rateMoved(month)) {
        causes.add(Cause.EXCHANGE_RATES);
      }
    }
    return causes;
  }

  /** Why it is in a series that it was not in at the end of a quarter. A write-up is no cause. */
  Optional<Cause> joinedSince(Quarter before) {
    YearMonth month = before.lastMonth();
    AssetMonth terms = oldPath.at(month);
    if (isSold(then, month)) {
      return Optional.of(Cause.CORRECTED_DETAILS);
    }
    if (terms != null) {
      return Optional.of(Cause.RECLASSIFICATION).filter(cause -> terms.closing() > 0);
    }
    boolean late = newPath.at(month) != null || (then.isExpected(before) && !then.reaches(before));
    return Optional.of(late && !isNew ? Cause.LATE_DATA : Cause.ENTRY);
  }

  /** Why it is not in a series at the end of a quarter, having been. A write-off is no cause. */
  Optional<Cause> leftBy(Quarter quarter) {
    AssetMonth terms = newPath.at(quarter.lastMonth());
    if (isSold(now, quarter.lastMonth())) {
      return Optional.of(Cause.EXIT);
    }
    if (terms != null) {
      return Optional.of(Cause.RECLASSIFICATION).filter(cause -> terms.closing() > 0);
    }
    return Optional.of(now.isExpected(quarter) ? Cause.MISSING_DATA : Cause.EXIT);
  }

  private Set<Cause> ofTerms(YearMonth month) {
    Optional<ValuationPeriod> before = period(then, month);
    Optional<ValuationPeriod> after = period(now, month);
    Set<Cause> causes = EnumSet.noneOf(Cause.class);
    if (isNew || moved(PrivateAsset::purchase, ValuationPeriod::purchase, before, after)) {
      causes.add(Cause.ENTRY);
    }
    if (moved(PrivateAsset::sale, ValuationPeriod::sale, before, after)) {
      causes.add(Cause.EXIT);
    }
    // A month depends on the valuations on either side of it.
    after.ifPresent(
        period ->
            now.rows().stream()
                .filter(
                    row ->
                        row.equals(period.row())
                            || row.month().plusMonths(1).equals(period.first()))
                .forEach(row -> ofRow(row).ifPresent(causes::add)));
    return causes.isEmpty() ? Set.of(Cause.CORRECTED_DETAILS) : causes;
  }

  /** Whether a deal was added, changed or taken back, in either period that holds the month. */
  private boolean moved(
      Function<PrivateAsset, @Nullable Deal> ofAsset,
      Function<ValuationPeriod, @Nullable Deal> ofPeriod,
      Optional<ValuationPeriod> before,
      Optional<ValuationPeriod> after) {
    return !Objects.equals(ofAsset.apply(then.asset()), ofAsset.apply(asset()))
        && (after.isEmpty() || before.map(ofPeriod).isPresent() || after.map(ofPeriod).isPresent());
  }

  private Optional<Cause> ofRow(AssetValuation row) {
    if (standsForSale(now, row)) {
      return Optional.empty();
    }
    for (AssetValuation old : then.rows()) {
      if (old.month().equals(row.month()) && !standsForSale(then, old)) {
        return old.equity() == row.equity() && old.flows().equals(row.flows())
            ? Optional.empty()
            : Optional.of(Cause.CORRECTED_VALUATION);
      }
    }
    return Optional.of(Cause.LATE_DATA);
  }

  private boolean changedCurrency() {
    return !then.asset().currency().equals(asset().currency());
  }

  /** A month's return takes the rate at its start. */
  private boolean rateMoved(YearMonth month) {
    YearMonth opening = month.minusMonths(1);
    return oldRates.currency().equals(newRates.currency())
        && oldRates.factor(asset(), opening) != newRates.factor(asset(), opening);
  }

  private static boolean standsForSale(AssetHistory history, AssetValuation row) {
    return row.isBlank() && row.receivedOn() == null && isSold(history, row.month());
  }

  private static boolean isSold(AssetHistory history, YearMonth by) {
    Deal sale = history.asset().sale();
    return sale != null && !sale.month().isAfter(by);
  }

  private static Optional<ValuationPeriod> period(AssetHistory history, YearMonth month) {
    return history.periods().stream()
        .filter(period -> !month.isBefore(period.first()) && !month.isAfter(period.last()))
        .findFirst();
  }

  private static double value(
      AssetHistory history, MonthlyPath path, Conversion rates, YearMonth month) {
    AssetMonth terms = path.at(month);
    return terms == null || terms.closing() <= 0
        ? 0
        : terms.closing() * rates.factor(history.asset(), month);
  }
}
