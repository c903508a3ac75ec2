package org.indexops.intake.load;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.market.SuppliedWeight;
import org.indexops.calculation.policy.ThresholdRow;
import org.indexops.db.definition.DefinitionStore;
import org.indexops.db.input.EventRow;
import org.indexops.db.input.HeldLoadStore;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.ReviewDatesRow;
import org.indexops.db.input.StoredTable;
import org.jooq.DSLContext;

/**
 * Picks out the rows of a load that a live store holds back until a second person approves them.
 */
final class RuleRows {
  private RuleRows() {}

  /** Those of a new index go with its definition, which needs approval itself. */
  static Inputs among(Inputs changes, DSLContext sql, long batch) {
    Set<IndexId> proposed =
        changes.indexes().stream()
            .map(index -> index.row().id())
            .collect(Collectors.toCollection(HashSet::new));
    if (!proposed.isEmpty()) {
      new DefinitionStore(sql)
          .histories(batch - 1)
          .values()
          .forEach(
              history ->
                  history
                      .latest()
                      .family()
                      .indexes()
                      .forEach(index -> proposed.remove(index.id())));
    }
    Inputs held = Inputs.of(List.of());
    for (StoredTable<?> table : HeldLoadStore.TABLES) {
      held = with(held, table, changes);
    }
    return held.where(
        row ->
            row.row() instanceof EventRow event
                ? setsAnExitPrice(event)
                : indexOf(row.row()).filter(proposed::contains).isEmpty());
  }

  /** Any other row that a decision loads has had that decision's own control. */
  static Inputs amongDeclared(Inputs changes) {
    return changes.where(row -> row.row() instanceof EventRow event && setsAnExitPrice(event));
  }

  /** No market or deal gives such a price, and it goes straight into the level. */
  private static boolean setsAnExitPrice(EventRow event) {
    return event.status() == EventStatus.CONFIRMED
        && event.price() != null
        && (event.type() == EventType.DELETION || event.type() == EventType.BANKRUPTCY);
  }

  private static <T> Inputs with(Inputs held, StoredTable<T> table, Inputs changes) {
    return held.with(table, changes.rows(table));
  }

  private static Optional<IndexId> indexOf(Object row) {
    if (row instanceof Membership spell) {
      return Optional.of(spell.index());
    } else if (row instanceof SuppliedWeight weight) {
      return Optional.of(weight.index());
    } else if (row instanceof ReviewDatesRow dates) {
      return Optional.of(dates.index());
    }
    return row instanceof ThresholdRow threshold
        ? Optional.of(threshold.index())
        : Optional.empty();
  }
}
