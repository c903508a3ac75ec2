package org.indexops.ops.web.view;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.indexops.activities.backtest.Backtest;
import org.indexops.activities.backtest.BacktestInputs;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calendars.market.CalendarException;
import org.indexops.db.Failures;
import org.indexops.db.definition.DefinitionStore;
import org.indexops.db.holding.SnapshotStore;
import org.indexops.db.input.Batches;
import org.indexops.db.input.PriceStore;
import org.indexops.db.schedule.Backfill;
import org.indexops.intake.BadInputException;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.settings.Configuration;
import org.indexops.reports.backtest.BacktestReport;
import org.indexops.reports.backtest.Simulation;
import org.indexops.reports.summary.DefinitionSummary;
import org.jooq.DSLContext;

/**
 * Back-tests a proposed definition against the one before it, on the store's inputs. Closes come
 * first: it takes no lock and only readers' connections, runs one at a time, rests half of the
 * time, and gives up when memory runs short.
 */
public final class DefinitionBacktests {
  private static final int KEPT = 8;
  private static final double MOST_OF_HEAP = 0.6;

  /** How far one has come. */
  public sealed interface Progress {}

  public record Running() implements Progress {}

  public record Ready(String html) implements Progress {}

  public record Failed(String reason) implements Progress {}

  /**
   * A load does not start it again, or frequent loads would never let it end. The next close does.
   */
  private record Key(String version, LocalDate until) {}

  private final Engine engine;
  private final RecentResults<Key, Progress> results = new RecentResults<>(KEPT);
  private final Set<Key> toRetry = new HashSet<>();
  private final ExecutorService thread =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.MINUTES,
          new LinkedBlockingQueue<>(),
          work -> {
            Thread daemon = new Thread(work, "definition-backtest");
            daemon.setDaemon(true);
            return daemon;
          });

  public DefinitionBacktests(Engine engine) {
    this.engine = engine;
  }

  /** A private index has no daily levels. */
  public boolean covers(DefinitionSummary version) {
    return proposed(version).root().methodology().hasCloses();
  }

  /** Starts it if need be, and never waits for it. A failure is told once, and then tried again. */
  public synchronized Progress of(DefinitionSummary version) {
    Key key = new Key(DefinitionViews.label(version), until(version));
    Progress known = toRetry.remove(key) ? null : results.find(key).orElse(null);
    if (known instanceof Failed) {
      toRetry.add(key);
    }
    if (known != null) {
      return known;
    }
    Progress running = results.put(key, new Running());
    thread.execute(() -> results.put(key, attempt(version, key.until())));
    return running;
  }

  private Progress attempt(DefinitionSummary version, LocalDate until) {
    try {
      return new Ready(report(version, until));
    } catch (RuntimeException | OutOfMemoryError e) {
      return new Failed(
          e instanceof Refusal
              ? String.valueOf(e.getMessage())
              : e instanceof BadDataException
                      || e instanceof BadInputException
                      || e instanceof CalendarException
                  ? Failures.describe(e)
                  : Failures.logAndDescribe(e));
    }
  }

  private String report(DefinitionSummary version, LocalDate until) {
    Configuration configuration = engine.configuration();
    Backtest backtest =
        new Backtest(
            configuration.calendars(),
            configuration.settings().times(),
            configuration.notices(),
            new Backfill(until, true));
    long batch = new Batches(sql()).latest();
    BacktestInputs inputs = BacktestInputs.stored(sql(), batch);
    String origin = "version %s of the definition of %s, on the inputs of batch %s";
    List<Simulation> sides = new ArrayList<>();
    Stream.ofNullable(
            new DefinitionStore(sql()).histories(batch).get(new IndexId(version.family())))
        .flatMap(history -> history.versions().stream())
        .filter(approved -> approved.number() < version.version())
        .reduce((earlier, later) -> later)
        .ifPresent(
            present ->
                sides.add(
                    new Simulation(
                        "Present",
                        origin.formatted(present.number(), version.family(), batch),
                        List.of(backtest.run(present.family(), inputs, givingWay())))));
    sides.add(
        new Simulation(
            "Proposed",
            origin.formatted(version.version(), version.family(), batch),
            List.of(backtest.run(proposed(version), inputs, givingWay()))));
    return new BacktestReport(configuration.settings().providerName(), until, sides).page().html();
  }

  /** The family's last close. A new family has none, and goes as far as the prices, up to today. */
  private LocalDate until(DefinitionSummary version) {
    LocalDate today = new FamilyLookup(engine).today();
    return new SnapshotStore(sql())
        .lastDay(new IndexId(version.family()))
        .or(() -> new PriceStore(sql()).lastDay(Long.MAX_VALUE).filter(today::isAfter))
        .orElse(today);
  }

  private Family proposed(DefinitionSummary summary) {
    DefinitionStore store = new DefinitionStore(sql());
    return store.family(
        store.of(new IndexId(summary.family())).stream()
            .filter(version -> version.number() == summary.version())
            .findFirst()
            .orElseThrow());
  }

  /** Rests for as long as the last step took. */
  private static Runnable givingWay() {
    AtomicLong started = new AtomicLong(System.nanoTime());
    return () -> {
      Refusal.unless(
          heapInUse() < MOST_OF_HEAP * Runtime.getRuntime().maxMemory(),
          "It needs more memory than the service can spare. Use indexops backtest with --against, on the input files.");
      LockSupport.parkNanos(System.nanoTime() - started.get());
      started.set(System.nanoTime());
    };
  }

  /** As the last collections left it, so garbage does not count. */
  private static long heapInUse() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .flatMap(pool -> Stream.ofNullable(pool.getCollectionUsage()))
        .mapToLong(MemoryUsage::getUsed)
        .sum();
  }

  private DSLContext sql() {
    return engine.database().reader();
  }
}
