package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.BATCH;
import static org.indexops.db.jooq.Tables.BATCH_FILE;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.db.jooq.tables.records.BatchFileRecord;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** The loads so far, numbered from 1. */
public final class Batches {
  private final DSLContext sql;

  public Batches(DSLContext sql) {
    this.sql = sql;
  }

  /** 0 before the first load. */
  public long latest() {
    return sql.select(DSL.coalesce(DSL.max(BATCH.BATCH_ID), 0L)).from(BATCH).fetchSingle().value1();
  }

  /** For each file name, its SHA-256 in the latest batch that holds it. */
  public Map<String, String> latestHashes() {
    return latestHashes("");
  }

  /**
   * A folder is compared with its own last load first, so that loading it again cannot undo a
   * correction that came from elsewhere under the same name.
   */
  public Map<String, String> latestHashes(String source) {
    return sql.select(BATCH_FILE.NAME, BATCH_FILE.SHA256)
        .distinctOn(BATCH_FILE.NAME)
        .from(BATCH_FILE)
        .join(BATCH)
        .on(BATCH.BATCH_ID.eq(BATCH_FILE.BATCH_ID))
        .orderBy(
            BATCH_FILE.NAME, DSL.field(BATCH.SOURCE.eq(source)).desc(), BATCH_FILE.BATCH_ID.desc())
        .fetchMap(BATCH_FILE.NAME, BATCH_FILE.SHA256);
  }

  /** The caller holds {@link org.indexops.db.StoreLock#INPUTS}. */
  public void add(long batch, String source, List<BatchFile> files) {
    sql.insertInto(BATCH).set(BATCH.BATCH_ID, batch).set(BATCH.SOURCE, source).execute();
    files.forEach(
        file ->
            sql.executeInsert(
                new BatchFileRecord(
                    batch, file.name(), file.number(), file.sha256(), file.rows())));
  }

  public Optional<Instant> loadedAt(long batch) {
    return sql.selectFrom(BATCH)
        .where(BATCH.BATCH_ID.eq(batch))
        .fetchOptional(row -> row.getLoadedAt().toInstant());
  }
}
