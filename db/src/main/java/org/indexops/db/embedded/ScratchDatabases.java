package org.indexops.db.embedded;

import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.indexops.db.Database;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;

/**
 * Empty stores on one throw-away server, which lives as long as the JVM. Every module's tests use
 * it.
 */
public final class ScratchDatabases {
  private static final EmbeddedDatabase SERVER = EmbeddedDatabase.throwAway();
  private static final AtomicInteger CREATED = new AtomicInteger();

  private ScratchDatabases() {}

  /** A new, migrated store. The caller closes it. */
  public static Database create() {
    return Database.open(unmigrated());
  }

  public static DataSource unmigrated() {
    String name = "scratch_" + CREATED.incrementAndGet();
    DSL.using(SERVER.dataSource(), SQLDialect.POSTGRES).createDatabase(name).execute();
    return SERVER.dataSource(name);
  }
}
