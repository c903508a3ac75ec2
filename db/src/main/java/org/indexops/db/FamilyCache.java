package org.indexops.db;

import java.lang.ref.SoftReference;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.indexops.calculation.index.IndexId;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;

/**
 * The last value of some kind that this process wrote or read for a family, so that the next step
 * need not read tens of thousands of rows back. Only for rows that never change under an id that is
 * never reused. Readers, and so audits, have no recall: they always see the tables.
 */
public final class FamilyCache {
  private record Subject(Class<?> kind, IndexId family) {}

  /**
   * A server that was restored to an earlier instant gives ids out again, but has restarted too.
   */
  private record Entry(long id, OffsetDateTime serverStart, SoftReference<Record> value) {}

  private static final Field<OffsetDateTime> SERVER_START =
      DSL.function("pg_postmaster_start_time", OffsetDateTime.class);

  private final Map<Subject, Entry> entries = new ConcurrentHashMap<>();

  private FamilyCache() {}

  static void attachTo(DSLContext... pools) {
    FamilyCache shared = new FamilyCache();
    for (DSLContext sql : pools) {
      sql.configuration().data(FamilyCache.class, shared);
    }
  }

  public static void keep(DSLContext sql, IndexId family, long id, Record value) {
    if (sql.configuration().data(FamilyCache.class) instanceof FamilyCache recall) {
      recall.entries.put(
          new Subject(value.getClass(), family),
          new Entry(id, sql.fetchValue(SERVER_START), new SoftReference<>(value)));
    }
  }

  public static <T extends Record> Optional<T> find(
      DSLContext sql, IndexId family, long id, Class<T> kind) {
    return sql.configuration().data(FamilyCache.class) instanceof FamilyCache recall
        ? Optional.ofNullable(recall.entries.get(new Subject(kind, family)))
            .filter(
                entry ->
                    entry.id() == id && entry.serverStart().isEqual(sql.fetchValue(SERVER_START)))
            .map(entry -> kind.cast(entry.value().get()))
        : Optional.empty();
  }

  public static boolean isKept(DSLContext sql) {
    return sql.configuration().data(FamilyCache.class) != null;
  }
}
