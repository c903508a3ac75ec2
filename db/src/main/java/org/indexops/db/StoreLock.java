package org.indexops.db;

import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** Locks that a transaction holds until it ends. Take them in the order declared. */
public enum StoreLock {
  /** Held by a load, so that batches commit in the order of their numbers. */
  INPUTS(1),
  AUDIT_TRAIL(2);

  // Keeps these apart from the advisory locks of other programs.
  private static final int INDEXOPS = 0x69786f70;

  private final int key;

  StoreLock(int key) {
    this.key = key;
  }

  public void acquire(DSLContext transaction) {
    transaction
        .select(
            DSL.function(
                "pg_advisory_xact_lock", String.class, DSL.inline(INDEXOPS), DSL.inline(key)))
        .execute();
  }
}
