package org.indexops.activities.agenda;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.input.Batches;
import org.indexops.db.input.ReferenceStore;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Opens families' books on the latest batch. Its inputs are read once, since a batch never changes.
 */
public final class Families {
  private record Known(
      long batch, ReferenceData data, Map<IndexId, Family> families, Map<IndexId, Facts> facts) {}

  private final TradingCalendars calendars;
  private @Nullable Known known;

  public Families(TradingCalendars calendars) {
    this.calendars = calendars;
  }

  /** In order of id. */
  public List<IndexId> ids(DSLContext sql) {
    return List.copyOf(latest(sql).families().keySet());
  }

  public FamilyBooks open(DSLContext sql, IndexId root) {
    Known latest = latest(sql);
    Family family =
        requireNonNull(latest.families().get(root), () -> root + " is not the root of a family");
    return new FamilyBooks(
        sql,
        latest.batch(),
        latest.facts().computeIfAbsent(root, id -> Facts.of(family, latest.data(), calendars)));
  }

  public List<FamilyBooks> all(DSLContext sql) {
    return ids(sql).stream().map(id -> open(sql, id)).toList();
  }

  private synchronized Known latest(DSLContext sql) {
    long batch = new Batches(sql).latest();
    if (known == null || known.batch() != batch) {
      ReferenceData data = new ReferenceStore(sql).read(batch);
      Map<IndexId, Family> families = new TreeMap<>();
      Family.of(data.indexes()).forEach(family -> families.put(family.id(), family));
      known = new Known(batch, data, families, new ConcurrentHashMap<>());
    }
    return known;
  }
}
