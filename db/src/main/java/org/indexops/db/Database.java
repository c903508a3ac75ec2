package org.indexops.db;

import static org.indexops.db.jooq.Tables.STORE;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.postgresql.ds.PGSimpleDataSource;

/** Pooled connections to one store, migrated to this release's schema. */
public final class Database implements AutoCloseable {
  private static final int CONNECTIONS_PER_POOL = 8;

  static {
    System.setProperty("org.jooq.no-logo", "true");
    System.setProperty("org.jooq.no-tips", "true");
  }

  private final HikariDataSource writers;
  private final HikariDataSource readers;
  private final DSLContext writing;
  private final DSLContext reading;

  private Database(DataSource source) {
    writers = pool(source, false);
    readers = pool(source, true);
    writing = DSL.using(writers, SQLDialect.POSTGRES);
    reading = DSL.using(readers, SQLDialect.POSTGRES);
    Recall.attachTo(writing);
  }

  public static Database open(String jdbcUrl) {
    return open(source(jdbcUrl));
  }

  /** Connections that leave the schema as it is. */
  public static DataSource source(String jdbcUrl) {
    PGSimpleDataSource source = new PGSimpleDataSource();
    try {
      source.setUrl(jdbcUrl);
    } catch (IllegalArgumentException e) {
      // The driver's message repeats the URL, and with it the password.
      throw new StoreException(
          "Expected a database URL such as jdbc:postgresql://HOST/NAME?user=USER&password=PASSWORD.");
    }
    return source;
  }

  public static Database open(DataSource source) {
    Migrations.apply(source);
    return new Database(source);
  }

  /** Commits what the work wrote, or nothing if it throws. */
  public <T> T transaction(Function<DSLContext, T> work) {
    return writing.transactionResult(transaction -> work.apply(transaction.dsl()));
  }

  /** A transaction with no result. */
  public void write(Consumer<DSLContext> work) {
    writing.transaction(transaction -> work.accept(transaction.dsl()));
  }

  /** Reads that all see the store as it stood at one instant. */
  public <T> T readConsistently(Function<DSLContext, T> work) {
    return reading.transactionResult(
        transaction -> {
          transaction.dsl().execute("set transaction isolation level repeatable read");
          return work.apply(transaction.dsl());
        });
  }

  /** Sees what is committed. The server refuses to write through it. */
  public DSLContext reader() {
    return reading;
  }

  /** Random, and fixed when the store was created. */
  public UUID storeId() {
    return reading.fetchSingle(STORE).getStoreId();
  }

  @Override
  public void close() {
    readers.close();
    writers.close();
  }

  private static HikariDataSource pool(DataSource source, boolean readOnly) {
    HikariConfig config = new HikariConfig();
    config.setDataSource(source);
    config.setMinimumIdle(0);
    config.setMaximumPoolSize(CONNECTIONS_PER_POOL);
    config.setInitializationFailTimeout(-1);
    // Writers take a lock and then read, so each statement must see the latest commit.
    config.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
    // Compiling a plan takes longer than running these index look-ups.
    config.setConnectionInitSql("set jit = off; set default_transaction_read_only = " + readOnly);
    return new HikariDataSource(config);
  }
}
