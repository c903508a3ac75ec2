package org.indexops.db.query;

import static org.indexops.db.jooq.Tables.CORPORATE_EVENT;
import static org.indexops.db.jooq.Tables.SECURITY_STATE;

import org.indexops.calculation.event.EventType;
import org.jooq.DSLContext;

/** What later loads have touched. Most bring only prices, and this is cheaper than reading them. */
public record InputChanges(DSLContext sql) {
  /** Whether a batch after this one may have changed a security's name, country or sector. */
  public boolean describeSecuritiesAfter(long batch) {
    return sql.fetchExists(SECURITY_STATE, SECURITY_STATE.BATCH_ID.gt(batch))
        || sql.fetchExists(
            CORPORATE_EVENT,
            CORPORATE_EVENT.BATCH_ID.gt(batch),
            CORPORATE_EVENT.TYPE.eq(EventType.GICS_CHANGE.code()));
  }
}
