package org.indexops.activities.privateassets;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.indexops.calculation.privateassets.asset.PrivateData;
import org.indexops.db.input.ReferenceStore;
import org.jooq.DSLContext;

/**
 * Reads what providers had reported as of a batch. It keeps the last two, since a quarter is
 * compared with the one before.
 */
final class Submissions {
  private static final int KEPT = 2;

  private final NavigableMap<Long, PrivateData> batches = new TreeMap<>();

  /** A load's own transaction must use a new instance: its batch may yet be rolled back. */
  synchronized PrivateData asOf(DSLContext sql, long batch) {
    PrivateData data =
        batches.computeIfAbsent(batch, key -> new ReferenceStore(sql).privateData(batch));
    if (batches.size() > KEPT) {
      batches.pollFirstEntry();
    }
    return data;
  }
}
