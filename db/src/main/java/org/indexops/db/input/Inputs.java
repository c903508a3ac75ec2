package org.indexops.db.input;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.market.Attributes;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.market.SuppliedWeights;
import org.indexops.calculation.policy.Policy;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;

/** Definitions, and rows of some of the {@link StoredTables}, each with its source. Immutable. */
public final class Inputs {
  private final List<Sourced<IndexDefinition>> indexes;
  private final Map<String, List<? extends Sourced<?>>> tables;

  private Inputs(
      List<Sourced<IndexDefinition>> indexes, Map<String, List<? extends Sourced<?>>> tables) {
    this.indexes = indexes;
    this.tables = tables;
  }

  /** With no rows in any table. */
  public static Inputs of(List<Sourced<IndexDefinition>> indexes) {
    return new Inputs(indexes, Map.of());
  }

  /** With these rows in place of the table's. */
  public <T> Inputs with(StoredTable<T> table, List<Sourced<T>> rows) {
    Map<String, List<? extends Sourced<?>>> more = new HashMap<>(tables);
    more.put(table.name(), rows);
    return new Inputs(indexes, more);
  }

  // Only with() adds a table, and it takes rows of the table's type.
  @SuppressWarnings("unchecked")
  public <T> List<Sourced<T>> rows(StoredTable<T> table) {
    return (List<Sourced<T>>) tables.getOrDefault(table.name(), List.of());
  }

  public List<Sourced<IndexDefinition>> indexes() {
    return indexes;
  }

  public List<Sourced<SecurityRow>> securities() {
    return rows(StoredTables.SECURITIES);
  }

  public List<Sourced<EventRow>> events() {
    return rows(StoredTables.EVENTS);
  }

  public List<Sourced<Membership>> memberships() {
    return rows(StoredTables.MEMBERSHIPS);
  }

  public List<Sourced<FxRow>> fx() {
    return rows(StoredTables.FX);
  }

  /** The rows that the other does not have, wherever they came from. */
  public Inputs without(Inputs other) {
    Set<Object> known = other.all().map(Sourced::row).collect(Collectors.toSet());
    return where(sourced -> !known.contains(sourced.row()));
  }

  public Inputs where(Predicate<Sourced<?>> kept) {
    Map<String, List<? extends Sourced<?>>> fewer = new HashMap<>();
    tables.forEach((name, rows) -> fewer.put(name, rows.stream().filter(kept).toList()));
    return new Inputs(indexes.stream().filter(kept).toList(), fewer);
  }

  private Stream<Sourced<?>> all() {
    return Stream.concat(indexes.stream(), tables.values().stream().flatMap(List::stream));
  }

  public int size() {
    return indexes.size() + tables.values().stream().mapToInt(List::size).sum();
  }

  /** Events are in their securities' currencies. A load refuses one that cannot be converted. */
  public ReferenceData referenceData() {
    SecurityMaster master = new SecurityMaster(values(StoredTables.SECURITIES));
    FxRates rates = rates();
    return new ReferenceData(
        Sourced.rows(indexes),
        master,
        events().stream()
            .flatMap(
                event -> event.row().converted(master, rates).flatMap(EventRow::confirmed).stream())
            .toList(),
        values(StoredTables.MEMBERSHIPS),
        rates,
        values(StoredTables.WITHHOLDING).stream()
            .collect(Collectors.toUnmodifiableMap(WithholdingRow::country, WithholdingRow::rate)),
        values(StoredTables.CLOSURES),
        ReviewDatesRow.byIndex(rows(StoredTables.REVIEW_DATES)),
        new Policy(
            values(StoredTables.COUNTRIES),
            values(StoredTables.ELIGIBLE_GICS),
            values(StoredTables.SECURITY_TYPES),
            values(StoredTables.THRESHOLDS)),
        new Attributes(values(StoredTables.ATTRIBUTES)),
        new SuppliedWeights(values(StoredTables.WEIGHTS)));
  }

  private <T> List<T> values(StoredTable<T> table) {
    return Sourced.rows(rows(table));
  }

  private FxRates rates() {
    return new FxRates(
        series(values(StoredTables.FX)),
        series(
            values(StoredTables.FORWARDS).stream()
                .map(row -> new FxRow(row.date(), row.currency(), row.perUsd()))
                .toList()));
  }

  private static Map<CurrencyCode, DatedValues> series(List<FxRow> rows) {
    Map<CurrencyCode, SortedMap<LocalDate, Double>> byCurrency = new HashMap<>();
    for (FxRow row : rows) {
      byCurrency
          .computeIfAbsent(row.currency(), currency -> new TreeMap<>())
          .put(row.date(), row.perUsd());
    }
    return byCurrency.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> DatedValues.of(entry.getValue())));
  }
}
