package org.indexops.intake.check;

import java.util.Collections;
import java.util.List;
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
    SuppliedRows supplied = new SuppliedRows(store, prices, findings);
    for (Sourced<Membership> row : store.rows().memberships()) {
      Membership spell = row.row();
      IndexDefinition index = supplied.index(row, spell.index()).orElse(null);
      if (index != null
          && supplied.isKnown(row, spell.security())
          && (spell.deleted() == null || spell.deleted().isAfter(index.baseDate()))) {
        supplied.enters(
            row,
            index.id(),
            new SecurityDay(
                spell.security(), Collections.max(List.of(spell.added(), index.baseDate()))));
      }
    }
    checkOverlaps();
    supplied.checkEntries();
    Set<IndexId> filled =
        store.data().memberships().stream().map(Membership::index).collect(Collectors.toSet());
    store.rows().indexes().stream()
        .filter(
            index ->
                index.row().methodology().has(MethodologyId.Trait.SUPPLIED_MEMBERS)
                    && !filled.contains(index.row().id())
                    && !store.data().weights().has(index.row().id()))
        .forEach(
            index ->
                findings.warn(
                    index, "id", index.row().id(), "has no rows in memberships or weights"));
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
}
