package org.indexops.db;

import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;

/** What a store that works in memory is given in place of a connection. */
public final class NoDatabase {
  /** Fails at any query, so that a store which is not kept in memory is never taken to be empty. */
  public static final DSLContext SQL = connectionless();

  private NoDatabase() {}

  private static DSLContext connectionless() {
    System.setProperty("org.jooq.no-logo", "true");
    System.setProperty("org.jooq.no-tips", "true");
    return DSL.using(SQLDialect.POSTGRES);
  }
}
