package org.indexops.intake.check;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.market.Membership;
import org.indexops.db.input.PriceStore;
import org.indexops.db.input.SecurityDay;
import org.indexops.db.input.Sourced;

/** Each spell belongs to a supplied index, overlaps no other, and can be valued when it starts. */
public record MembershipCheck(InputSnapshot store, PriceStore prices, Findings findings) {
  public void run() {
    Map<IndexId, IndexDefinition> indexes =
        store.data().indexes().stream()
            .collect(Collectors.toMap(IndexDefinition::id, index -> index));
    Map<Sourced<Membership>, SecurityDay> entries = new LinkedHashMap<>();
    for (Sourced<Membership> row : store.rows().memberships()) {
      Membership spell = row.row();
      IndexDefinition index = indexes.get(spell.index());
      if (index == null) {
        findings.fault(
            row, "index_id", spell.index(), "expected an index that indexes.yaml defines");
      } else if (!index.methodology().has(MethodologyId.Trait.SUPPLIED_MEMBERS)) {
        findings.fault(
            row,
            "index_id",
            spell.index(),
            "expected a supplied index; this one selects its own members by "
                + index.methodology().code());
      } else if (!store.data().securities().ids().contains(spell.security())) {
        findings.fault(row, "security_id", spell.security(), "expected an id that securities has");
      } else if (spell.deleted() == null || spell.deleted().isAfter(index.baseDate())) {
        entries.put(
            row,
            new SecurityDay(
                spell.security(), Collections.max(List.of(spell.added(), index.baseDate()))));
      }
    }
    checkOverlaps();
    prices
        .lastDay(store.batch())
        .ifPresent(
            last -> {
              entries.values().removeIf(entry -> entry.day().isAfter(last));
              checkEntries(entries);
            });
    Set<IndexId> filled =
        store.data().memberships().stream().map(Membership::index).collect(Collectors.toSet());
    store.rows().indexes().stream()
        .filter(
            index ->
                index.row().methodology().has(MethodologyId.Trait.SUPPLIED_MEMBERS)
                    && !filled.contains(index.row().id()))
        .forEach(
            index -> findings.warn(index, "id", index.row().id(), "has no rows in memberships"));
  }

  /** The store gives spells in order of index, security and start. */
  private void checkOverlaps() {
    List<Sourced<Membership>> rows = store.rows().memberships();
    for (int i = 1; i < rows.size(); i++) {
      Membership earlier = rows.get(i - 1).row();
      Membership later = rows.get(i).row();
      if (earlier.index().equals(later.index())
          && earlier.security().equals(later.security())
          && (earlier.deleted() == null || earlier.deleted().isAfter(later.added()))) {
        findings.fault(
            rows.get(i),
            "added",
            later.added(),
            "overlaps %s's spell in %s; expected that one to end first"
                .formatted(later.security(), findings.place(rows.get(i - 1))));
      }
    }
  }

  private void checkEntries(Map<Sourced<Membership>, SecurityDay> entries) {
    Set<SecurityDay> priced =
        prices.lastCloses(store.batch(), Set.copyOf(entries.values())).keySet();
    entries.forEach(
        (row, entry) -> {
          String when =
              " on or before %s, when it enters %s".formatted(entry.day(), row.row().index());
          if (store.data().securities().knownOn(entry.security(), entry.day()).isEmpty()) {
            findings.fault(
                row, "security_id", entry.security(), "expected a securities row dated" + when);
          }
          if (!priced.contains(entry)) {
            findings.fault(row, "security_id", entry.security(), "expected a price" + when);
          }
        });
  }
}
