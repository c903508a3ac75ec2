package org.indexops.activities.family;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.schedule.Horizon;
import org.indexops.calendars.cycle.StepTimes;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.definition.DefinitionStore;
import org.indexops.db.input.Batches;
import org.indexops.db.review.PostponementStore;
import org.indexops.db.schedule.Backfill;
import org.indexops.db.schedule.BackfillStore;
import org.indexops.db.schedule.LiveStore;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** Opens families on the latest batch. Its inputs are read once, since a batch never changes. */
public final class Families {
  /** A batch that was rolled back gives its number to the next, so the instant tells them apart. */
  private record Version(long batch, Optional<Instant> loadedAt, int approvals) {
    static Version of(DSLContext sql) {
      Batches batches = new Batches(sql);
      long batch = batches.latest();
      return new Version(batch, batches.loadedAt(batch), new DefinitionStore(sql).approvals());
    }
  }

  private record Known(Version version, SortedMap<IndexId, FamilyInputs> families) {}

  private final TradingCalendars calendars;
  private final StepTimes times;
  private final BusinessClock clock;
  private volatile @Nullable Known known;

  public Families(TradingCalendars calendars, StepTimes times, BusinessClock clock) {
    this.calendars = calendars;
    this.times = times;
    this.clock = clock;
  }

  public TradingCalendars calendars() {
    return calendars;
  }

  public BusinessClock clock() {
    return clock;
  }

  /** In order of id. */
  public List<IndexId> ids(DSLContext sql) {
    return List.copyOf(latest(sql).families().keySet());
  }

  /** The root of the family that an index belongs to. */
  public Optional<IndexId> rootOf(DSLContext sql, String index) {
    return latest(sql).families().values().stream()
        .map(inputs -> inputs.history().latest().family())
        .filter(
            family ->
                family.indexes().stream().anyMatch(member -> member.id().value().equals(index)))
        .map(Family::id)
        .findFirst();
  }

  public FamilyContext open(DSLContext sql, IndexId root) {
    Known latest = latest(sql);
    FamilyInputs inputs =
        requireNonNull(latest.families().get(root), () -> root + " is not the root of a family");
    Instant now = clock.now(sql);
    return new FamilyContext(
        new FamilyStores(sql, root),
        latest.version().batch(),
        inputs.current(sql, now).with(new PostponementStore(sql).parts(root)),
        horizon(sql, root, now),
        times,
        inputs);
  }

  /** An index's family; a slice's too. Throws {@link Refusal} if there is no such index. */
  public FamilyContext holding(DSLContext sql, String index) {
    Optional<IndexId> root = rootOf(sql, index);
    for (int slash = index.lastIndexOf('/');
        root.isEmpty() && slash > 0;
        slash = index.lastIndexOf('/', slash - 1)) {
      root = rootOf(sql, index.substring(0, slash));
    }
    return open(sql, root.orElseThrow(() -> new Refusal("There is no index %s.".formatted(index))));
  }

  public List<FamilyContext> all(DSLContext sql) {
    return ids(sql).stream().map(id -> open(sql, id)).toList();
  }

  /** Every family, for code that only reads. */
  public List<FamilyView> views(DSLContext sql) {
    return List.copyOf(all(sql));
  }

  private Known latest(DSLContext sql) {
    Known last = known;
    // The transaction takes its connection first, so the monitor's holder never waits for one.
    return last != null && last.version().equals(Version.of(sql))
        ? last
        : sql.transactionResult(transaction -> read(transaction.dsl()));
  }

  /** One thread reads a new batch, and those that came with it take its result. */
  private synchronized Known read(DSLContext sql) {
    Version version = Version.of(sql);
    if (known == null || !known.version().equals(version)) {
      known = new Known(version, FamilyInputs.read(sql, version.batch(), calendars));
    }
    return known;
  }

  private static Horizon horizon(DSLContext sql, IndexId family, Instant now) {
    return new LiveStore(sql)
        .liveFrom(family)
        .map(from -> Horizon.live(now, from))
        .orElseGet(
            () -> {
              Backfill backfill =
                  new BackfillStore(sql).current().orElse(new Backfill(LocalDate.EPOCH, false));
              return new Horizon(
                  now, backfill.until(), Optional.empty(), backfill.acceptPriceMoves());
            });
  }
}
