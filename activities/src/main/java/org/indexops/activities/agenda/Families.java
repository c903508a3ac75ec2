package org.indexops.activities.agenda;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.indexops.activities.decision.Refusal;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.StepTimes;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.definition.DefinitionStore;
import org.indexops.db.input.Batches;
import org.indexops.db.review.PostponementStore;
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
      int approvals,
      SortedMap<IndexId, Rulebook> families) {}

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
        .map(rulebook -> rulebook.history().latest().family())
        .filter(
            family ->
                family.indexes().stream().anyMatch(member -> member.id().value().equals(index)))
        .map(Family::id)
        .findFirst();
  }

  public FamilyBooks open(DSLContext sql, IndexId root) {
    Known latest = latest(sql);
    Rulebook rulebook =
        requireNonNull(latest.families().get(root), () -> root + " is not the root of a family");
    Instant now = clock.now(sql);
    return new FamilyBooks(
        sql,
        latest.batch(),
        rulebook.current(sql, now).with(new PostponementStore(sql).parts(root)),
        Horizon.of(sql, root, now),
        times,
        rulebook);
  }

  /**
   * The books of an index's family; a slice's too. Throws {@link Refusal} if there is no such
   * index.
   */
  public FamilyBooks holding(DSLContext sql, String index) {
    Optional<IndexId> root = rootOf(sql, index);
    for (int slash = index.lastIndexOf('/');
        root.isEmpty() && slash > 0;
        slash = index.lastIndexOf('/', slash - 1)) {
      root = rootOf(sql, index.substring(0, slash));
    }
    return open(sql, root.orElseThrow(() -> new Refusal("There is no index %s.".formatted(index))));
  }

  public List<FamilyBooks> all(DSLContext sql) {
    return ids(sql).stream().map(id -> open(sql, id)).toList();
  }

  private synchronized Known latest(DSLContext sql) {
    Batches batches = new Batches(sql);
    long batch = batches.latest();
    Optional<Instant> loadedAt = batches.loadedAt(batch);
    int approvals = new DefinitionStore(sql).approvals();
    if (known == null
        || known.batch() != batch
        || !known.loadedAt().equals(loadedAt)
        || known.approvals() != approvals) {
      known = new Known(batch, loadedAt, approvals, Rulebook.read(sql, batch, calendars));
    }
    return known;
  }
}
