package org.indexops.calculation.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.DayCalendar;
import org.jspecify.annotations.Nullable;

/** The table {@code weights}. The rows of one date are the whole of an index. */
public final class SuppliedWeights {
  public static final SuppliedWeights NONE = new SuppliedWeights(List.of());

  private final List<SuppliedWeight> rows;
  private final Map<IndexId, NavigableMap<LocalDate, SortedMap<SecurityId, Double>>> byIndex =
      new HashMap<>();

  /** A row with no weight names no member. */
  public SuppliedWeights(Collection<SuppliedWeight> rows) {
    this.rows = List.copyOf(rows);
    for (SuppliedWeight row : rows) {
      if (row.weight() > 0) {
        byIndex
            .computeIfAbsent(row.index(), index -> new TreeMap<>())
            .computeIfAbsent(row.date(), date -> new TreeMap<>())
            .put(row.security(), row.weight());
      }
    }
  }

  public List<SuppliedWeight> rows() {
    return rows;
  }

  /** Whether an index takes its members from this table. */
  public boolean has(IndexId index) {
    return byIndex.containsKey(index);
  }

  /** The dates on which an index's weights are set. */
  public NavigableSet<LocalDate> dates(IndexId index) {
    return Collections.unmodifiableNavigableSet(of(index).navigableKeySet());
  }

  /** As supplied, so adding up to 1 only within 0.0001. Empty on a date that has no rows. */
  public SortedMap<SecurityId, Double> on(IndexId index, LocalDate date) {
    return Collections.unmodifiableSortedMap(
        of(index).getOrDefault(date, Collections.emptySortedMap()));
  }

  /** A weight as it was written, such as {@code 12.5%}. */
  public static String percent(double weight) {
    return BigDecimal.valueOf(weight).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }

  /** The date whose rows take effect at a close, if there is one. Monday's takes in the weekend. */
  public Optional<LocalDate> dateFor(IndexId index, LocalDate close) {
    return Optional.ofNullable(of(index).floorKey(close))
        .filter(DayCalendar.BUSINESS_DAYS.previous(close)::isBefore);
  }

  private NavigableMap<LocalDate, SortedMap<SecurityId, Double>> of(IndexId index) {
    return byIndex.getOrDefault(index, Collections.emptyNavigableMap());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SuppliedWeights that && byIndex.equals(that.byIndex);
  }

  @Override
  public int hashCode() {
    return byIndex.hashCode();
  }
}
