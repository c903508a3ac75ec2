package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.BATCH;
import static org.indexops.db.jooq.Tables.BATCH_FILE;
import static org.indexops.db.jooq.Tables.PRICE_DAY;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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

  /** The caller holds {@link org.indexops.db.StoreLock#INPUTS}. */
  public void add(long batch, String source, List<BatchFile> files) {
    add(batch, source, files, file -> source);
  }

  /** With each file's {@link LoadedFile#place}. */
  public void add(
      long batch, String source, List<BatchFile> files, Function<BatchFile, String> place) {
    sql.insertInto(BATCH).set(BATCH.BATCH_ID, batch).set(BATCH.SOURCE, source).execute();
    files.forEach(
        file ->
            sql.executeInsert(
                new BatchFileRecord(
                    batch,
                    file.name(),
                    file.number(),
                    file.sha256(),
                    file.rows(),
                    place.apply(file))));
  }

  /** Of every batch. */
  public List<LoadedFile> files() {
    return sql.select(BATCH.SOURCE, BATCH_FILE)
        .from(BATCH_FILE)
        .join(BATCH)
        .on(BATCH.BATCH_ID.eq(BATCH_FILE.BATCH_ID))
        .fetch(
            row -> {
              String source = row.value1();
              BatchFileRecord file = row.value2();
              return new LoadedFile(
                  file.getBatchId(),
                  source,
                  LoadedFile.isInbox(source)
                      ? LoadedFile.INBOX
                      : Objects.requireNonNullElse(file.getPlace(), source),
                  new BatchFile(
                      file.getFileNo(), file.getName(), file.getSha256(), file.getRowCount()));
            });
  }

  /**
   * The batches with a price for a day that an earlier one has prices for. No other replaced any.
   */
  public Set<Long> revisitingPrices() {
    var earlier = PRICE_DAY.as("earlier");
    return sql.selectDistinct(PRICE_DAY.BATCH_ID)
        .from(PRICE_DAY)
        .whereExists(
            DSL.selectOne()
                .from(earlier)
                .where(earlier.DAY.eq(PRICE_DAY.DAY), earlier.BATCH_ID.lt(PRICE_DAY.BATCH_ID)))
        .fetchSet(PRICE_DAY.BATCH_ID);
  }

  public Optional<Instant> loadedAt(long batch) {
    return sql.selectFrom(BATCH)
        .where(BATCH.BATCH_ID.eq(batch))
        .fetchOptional(row -> row.getLoadedAt().toInstant());
  }
}
