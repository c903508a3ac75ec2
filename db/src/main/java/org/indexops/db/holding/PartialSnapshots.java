package org.indexops.db.holding;

import static org.indexops.db.jooq.Tables.HOLDING;
import static org.indexops.db.jooq.Tables.SNAPSHOT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/**
 * Finds the rows of a snapshot. A partial one has holdings for the indexes that its step changed,
 * and takes the rest, and its marks, from the day's snapshots before it.
 */
public record PartialSnapshots(DSLContext sql) {
  /** The whole snapshot that a partial one amends, and otherwise that snapshot itself. */
  public long baseOf(long snapshot) {
    return sql.select(DSL.coalesce(SNAPSHOT.BASE_ID, SNAPSHOT.SNAPSHOT_ID))
        .from(SNAPSHOT)
        .where(SNAPSHOT.SNAPSHOT_ID.eq(snapshot))
        .fetchOptional(row -> row.value1())
        .orElse(snapshot);
  }

  /** On the table of holdings. */
  public Condition holdings(long snapshot) {
    long base = baseOf(snapshot);
    if (base == snapshot) {
      return HOLDING.SNAPSHOT_ID.eq(snapshot);
    }
    Map<String, Long> amended =
        sql.select(HOLDING.INDEX_ID, DSL.max(HOLDING.SNAPSHOT_ID))
            .from(HOLDING)
            .join(SNAPSHOT)
            .on(SNAPSHOT.SNAPSHOT_ID.eq(HOLDING.SNAPSHOT_ID))
            .where(SNAPSHOT.BASE_ID.eq(base), SNAPSHOT.SNAPSHOT_ID.le(snapshot))
            .groupBy(HOLDING.INDEX_ID)
            .fetchMap(row -> row.value1(), row -> row.value2());
    List<Condition> parts = new ArrayList<>();
    parts.add(HOLDING.SNAPSHOT_ID.eq(base).and(HOLDING.INDEX_ID.notIn(amended.keySet())));
    amended.forEach(
        (index, latest) ->
            parts.add(HOLDING.SNAPSHOT_ID.eq(latest).and(HOLDING.INDEX_ID.eq(index))));
    return DSL.or(parts);
  }
}
