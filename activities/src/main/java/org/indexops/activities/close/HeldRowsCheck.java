package org.indexops.activities.close;

import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.SuppliedWeight;
import org.indexops.calculation.policy.ThresholdRow;
import org.indexops.db.input.HeldLoadStore;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;

/**
 * Rows that wait for approval cannot take effect once their day is published, so its close waits.
 */
record HeldRowsCheck(FamilyView context) {
  /** Why the close of a day must wait, if it must. */
  Optional<String> beforeLiveClose(LocalDate day) {
    HeldLoadStore store = new HeldLoadStore(context.sql());
    return store.waiting().stream()
        .filter(
            load ->
                dates(store.rows(load, load.batch()))
                    .anyMatch(date -> date.isAfter(context.lastClosed()) && !date.isAfter(day)))
        .findFirst()
        .map(
            load ->
                "The close of %s waits for a decision on the rows held in batch %s, which take effect by then. An approver decides with: rules approve, or rules reject."
                    .formatted(day, load.batch()));
  }

  /** The days on which the rows would change this family. */
  private Stream<LocalDate> dates(Inputs rows) {
    Set<IndexId> indexes =
        context.facts().family().indexes().stream()
            .map(IndexDefinition::id)
            .collect(Collectors.toSet());
    return Stream.of(
            Sourced.rows(rows.rows(StoredTables.MEMBERSHIPS)).stream()
                .filter(spell -> indexes.contains(spell.index()))
                .flatMap(
                    spell ->
                        Stream.concat(
                            Stream.of(spell.added()), Stream.ofNullable(spell.deleted()))),
            Sourced.rows(rows.rows(StoredTables.WEIGHTS)).stream()
                .filter(weight -> indexes.contains(weight.index()))
                .map(SuppliedWeight::date),
            Sourced.rows(rows.rows(StoredTables.THRESHOLDS)).stream()
                .filter(threshold -> indexes.contains(threshold.index()))
                .map(ThresholdRow::date),
            Sourced.rows(rows.rows(StoredTables.EVENTS)).stream()
                .filter(event -> context.state().marks().quotes().containsKey(event.security()))
                .flatMap(event -> Stream.ofNullable(event.date())))
        .flatMap(dates -> dates);
  }
}
