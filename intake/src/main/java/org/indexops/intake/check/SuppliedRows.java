package org.indexops.intake.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.input.PriceStore;
import org.indexops.db.input.SecurityDay;
import org.indexops.db.input.Sourced;

/** What must hold of any row that puts a security in a supplied index. */
final class SuppliedRows {
  private record Entry(Sourced<?> row, IndexId index, SecurityDay at) {}

  private final InputSnapshot store;
  private final PriceStore prices;
  private final Findings findings;
  private final Map<IndexId, IndexDefinition> indexes;
  private final List<Entry> entries = new ArrayList<>();

  SuppliedRows(InputSnapshot store, PriceStore prices, Findings findings) {
    this.store = store;
    this.prices = prices;
    this.findings = findings;
    indexes =
        store.data().indexes().stream()
            .collect(Collectors.toMap(IndexDefinition::id, index -> index));
  }

  /** Empty after a fault. */
  Optional<IndexDefinition> index(Sourced<?> row, IndexId id) {
    IndexDefinition index = indexes.get(id);
    if (index == null) {
      findings.fault(row, "index_id", id, "expected an index that indexes.yaml defines");
    } else if (!index.methodology().has(MethodologyId.Trait.SUPPLIED_MEMBERS)) {
      findings.fault(
          row,
          "index_id",
          id,
          "expected a supplied index; this one selects its own members by "
              + index.methodology().code());
    } else {
      return Optional.of(index);
    }
    return Optional.empty();
  }

  /** False after a fault. */
  boolean isKnown(Sourced<?> row, SecurityId security) {
    boolean known = store.data().securities().ids().contains(security);
    if (!known) {
      findings.fault(row, "security_id", security, "expected an id that securities has");
    }
    return known;
  }

  void enters(Sourced<?> row, IndexId index, SecurityDay at) {
    entries.add(new Entry(row, index, at));
  }

  /** Each entry up to the last price can be valued. */
  void checkEntries() {
    LocalDate last =
        entries.isEmpty() ? LocalDate.MIN : prices.lastDay(store.batch()).orElse(LocalDate.MIN);
    entries.removeIf(entry -> entry.at().day().isAfter(last));
    if (entries.isEmpty()) {
      return;
    }
    Set<SecurityDay> priced =
        prices
            .lastCloses(store.batch(), entries.stream().map(Entry::at).collect(Collectors.toSet()))
            .keySet();
    for (Entry entry : entries) {
      SecurityId security = entry.at().security();
      String when =
          " on or before %s, when it enters %s".formatted(entry.at().day(), entry.index());
      if (store.data().securities().knownOn(security, entry.at().day()).isEmpty()) {
        findings.fault(
            entry.row(), "security_id", security, "expected a securities row dated" + when);
      }
      if (!priced.contains(entry.at())) {
        findings.fault(entry.row(), "security_id", security, "expected a price" + when);
      }
    }
  }
}
