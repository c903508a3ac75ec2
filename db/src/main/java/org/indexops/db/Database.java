package org.indexops.db;

import static org.indexops.db.jooq.Tables.STORE;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * Pooled connections to one store, migrated to this release's schema.
 *
 * <p>Work is limited where it enters, and each pool has more connections than there are threads to
 * use it. So nobody queues for a connection, and a thread that holds one can always have another.
 * Steps and health checks have pools of their own.
 */
public final class Database implements AutoCloseable {
  /** For requests and periodic tasks that read. */
  public static final int READERS = 32;

  /** For loads, logins and periodic tasks that write. */
  public static final int WRITERS = 20;

  /** For a worker's activities, which include decisions. */
  public static final int STEP_CONNECTIONS = 8;

  private static final Duration HEALTH_TIMEOUT = Duration.ofSeconds(5);

  static {
    System.setProperty("org.jooq.no-logo", "true");
    System.setProperty("org.jooq.no-tips", "true");
  }

  private final HikariDataSource writers;
  private final HikariDataSource readers;
  private final HikariDataSource steps;
  private final HikariDataSource health;
  private final DSLContext writing;
  private final DSLContext reading;
  private final DSLContext stepping;

  private Database(DataSource source) {
    writers = new HikariDataSource(pool(source, WRITERS, false));
    readers = new HikariDataSource(pool(source, READERS, true));
    steps = new HikariDataSource(pool(source, STEP_CONNECTIONS, false));
    HikariConfig single = pool(source, 1, true);
    single.setConnectionTimeout(HEALTH_TIMEOUT.toMillis());
    health = new HikariDataSource(single);
    writing = DSL.using(writers, SQLDialect.POSTGRES);
    reading = DSL.using(readers, SQLDialect.POSTGRES);
    stepping = DSL.using(steps, SQLDialect.POSTGRES);
    FamilyCache.attachTo(writing, stepping);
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

  /** The same for a worker, on connections that nothing else can take. */
  public <T> T stepTransaction(Function<DSLContext, T> work) {
    return stepping.transactionResult(transaction -> work.apply(transaction.dsl()));
  }

  /** A transaction with no result. */
  public void write(Consumer<DSLContext> work) {
    writing.transaction(transaction -> work.accept(transaction.dsl()));
  }

  /** A worker's transaction with no result. */
  public void writeForSteps(Consumer<DSLContext> work) {
    stepping.transaction(transaction -> work.accept(transaction.dsl()));
  }

  /** Reads that all see the store as it stood at one instant. */
  public <T> T readConsistently(Function<DSLContext, T> work) {
    return reading.transactionResult(
        transaction -> {
          transaction.dsl().execute("set transaction isolation level repeatable read");
          return work.apply(transaction.dsl());
        });
  }

  /**
   * The same for a worker: it does not compete with people's reading, and uses what it last wrote.
   */
  public <T> T readForSteps(Function<DSLContext, T> work) {
    return stepTransaction(
        sql -> {
          sql.execute("set transaction isolation level repeatable read, read only");
          return work.apply(sql);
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

  /** Whether the server answers, however busy the other connections are. */
  public boolean isReachable() {
    try (Connection connection = health.getConnection()) {
      return connection.isValid((int) HEALTH_TIMEOUT.toSeconds());
    } catch (SQLException e) {
      return false;
    }
  }

  @Override
  public void close() {
    health.close();
    steps.close();
    readers.close();
    writers.close();
  }

  private static HikariConfig pool(DataSource source, int size, boolean readOnly) {
    HikariConfig config = new HikariConfig();
    config.setDataSource(source);
    config.setMinimumIdle(0);
    config.setMaximumPoolSize(size);
    // The server may be shared, so what a burst opened is soon given back.
    config.setIdleTimeout(Duration.ofMinutes(1).toMillis());
    config.setInitializationFailTimeout(-1);
    // Writers take a lock and then read, so each statement must see the latest commit.
    config.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
    // Compiling a plan takes longer than running these index look-ups.
    config.setConnectionInitSql("set jit = off; set default_transaction_read_only = " + readOnly);
    return config;
  }
}
