package org.indexops.db.embedded;

import static org.indexops.db.jooq.Tables.STORE;

import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import javax.sql.DataSource;
import org.indexops.db.Database;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * Empty stores for every module's tests, on one PostgreSQL server that lives as long as the JVM.
 * {@link ServerKind} says where that server runs.
 */
public final class ScratchDatabases {
  private static final Function<String, PGSimpleDataSource> SERVER = ServerKind.chosen().start();
  private static final AtomicInteger CREATED = new AtomicInteger();
  private static final String TEMPLATE = "scratch_0";

  static {
    shortenLogins();
    // Copying a migrated store is much quicker than migrating each.
    Database.open(copy("template0", TEMPLATE)).close();
  }

  private ScratchDatabases() {}

  /** A new, migrated store. The caller closes it. */
  public static Database create() {
    return Database.open(migrated());
  }

  /** A new, migrated store, for a caller that opens it more than once. */
  public static DataSource migrated() {
    DataSource source = copy(TEMPLATE, nextName());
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
    return copy("template0", nextName());
  }

  /** Stretching the password is a fifth of a test's work, and adds nothing to a random one. */
  private static void shortenLogins() {
    PGSimpleDataSource source = SERVER.apply("postgres");
    DSL.using(source, SQLDialect.POSTGRES)
        .execute(
            "set scram_iterations = 1; alter role postgres password {0}",
            DSL.inline(source.getPassword()));
  }

  private static String nextName() {
    return "scratch_" + CREATED.incrementAndGet();
  }

  private static DataSource copy(String template, String name) {
    DSL.using(SERVER.apply("postgres"), SQLDialect.POSTGRES)
        .execute("create database {0} template {1}", DSL.name(name), DSL.name(template));
    return SERVER.apply(name);
  }
}
