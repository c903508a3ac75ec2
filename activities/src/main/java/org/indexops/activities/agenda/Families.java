package org.indexops.activities.agenda;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calendars.cycle.StepTimes;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.input.Batches;
import org.indexops.db.input.ReferenceStore;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Opens families' books on the latest batch. Its inputs are read once, since a batch never changes.
 */
public final class Families {
  /** A batch that was rolled back gives its number to the next, so the instant tells them apart. */
  private record Known(
      long batch,
      Optional<Instant> loadedAt,
      ReferenceData data,
      Map<IndexId, Family> families,
      Map<IndexId, Facts> facts) {}

  private final TradingCalendars calendars;
  private final StepTimes times;
  private final BusinessClock clock;
  private @Nullable Known known;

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
        .filter(
            family ->
                family.indexes().stream().anyMatch(member -> member.id().value().equals(index)))
        .map(Family::id)
        .findFirst();
  }

  public FamilyBooks open(DSLContext sql, IndexId root) {
    Known latest = latest(sql);
    Family family =
        requireNonNull(latest.families().get(root), () -> root + " is not the root of a family");
    Facts facts =
        latest.facts().computeIfAbsent(root, id -> Facts.of(family, latest.data(), calendars));
    return new FamilyBooks(
        sql, latest.batch(), facts, Horizon.of(sql, root, clock.now(sql)), times);
  }

  public List<FamilyBooks> all(DSLContext sql) {
    return ids(sql).stream().map(id -> open(sql, id)).toList();
  }

  private synchronized Known latest(DSLContext sql) {
    Batches batches = new Batches(sql);
    long batch = batches.latest();
    Optional<Instant> loadedAt = batches.loadedAt(batch);
    if (known == null || known.batch() != batch || !known.loadedAt().equals(loadedAt)) {
      ReferenceData data = new ReferenceStore(sql).read(batch);
      Map<IndexId, Family> families = new TreeMap<>();
      Family.of(data.indexes()).forEach(family -> families.put(family.id(), family));
      known = new Known(batch, loadedAt, data, families, new ConcurrentHashMap<>());
    }
    return known;
  }
}
