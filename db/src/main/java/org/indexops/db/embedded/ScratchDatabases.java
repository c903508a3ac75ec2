package org.indexops.db.embedded;

import static org.indexops.db.jooq.Tables.STORE;

import java.util.UUID;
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

  private static final String TEMPLATE = "scratch_0";

  static {
    // Copying a migrated store is much quicker than migrating each.
    DSL.using(SERVER.dataSource(), SQLDialect.POSTGRES).createDatabase(TEMPLATE).execute();
    Database.open(SERVER.dataSource(TEMPLATE)).close();
  }

  private ScratchDatabases() {}

  /** A new, migrated store. The caller closes it. */
  public static Database create() {
    return Database.open(migrated());
  }

  /** A new, migrated store, for a caller that opens it more than once. */
  public static DataSource migrated() {
    String name = "scratch_" + CREATED.incrementAndGet();
    DSL.using(SERVER.dataSource(), SQLDialect.POSTGRES)
        .execute("create database {0} template {1}", DSL.name(name), DSL.name(TEMPLATE));
    DataSource source = SERVER.dataSource(name);
    // Each store has an id of its own, which only a superuser can change.
    DSL.using(source, SQLDialect.POSTGRES)
        .transaction(
            tx -> {
              tx.dsl().execute("set local session_replication_role = replica");
              tx.dsl().update(STORE).set(STORE.STORE_ID, UUID.randomUUID()).execute();
            });
    return source;
  }

  public static DataSource unmigrated() {
    String name = "scratch_" + CREATED.incrementAndGet();
    DSL.using(SERVER.dataSource(), SQLDialect.POSTGRES).createDatabase(name).execute();
    return SERVER.dataSource(name);
  }
}
