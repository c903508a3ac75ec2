package org.indexops.db.schedule;

import static org.indexops.db.jooq.Tables.BACKFILL;

import java.util.Optional;
import org.jooq.DSLContext;

/** Every backfill that was asked for. The latest holds. */
public record BackfillStore(DSLContext sql) {
  public void add(Backfill backfill) {
    sql.insertInto(BACKFILL)
        .set(BACKFILL.UNTIL, backfill.until())
        .set(BACKFILL.ACCEPT_PRICE_MOVES, backfill.acceptPriceMoves())
        .execute();
  }

  public Optional<Backfill> current() {
    return sql.selectFrom(BACKFILL)
        .orderBy(BACKFILL.BACKFILL_ID.desc())
        .limit(1)
        .fetchOptional(row -> new Backfill(row.getUntil(), row.getAcceptPriceMoves()));
  }
}
