package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.INBOX_RECEIPT;

import java.util.List;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * What became of each file taken from the inbox. An arrival is the files that were taken together.
 */
public record InboxStore(DSLContext sql) {
  private static final long INBOX_LOCK = 0x69786f70696e6278L;

  /**
   * One file's fate.
   *
   * @param report why the file was set aside; null if it was loaded
   * @param loadReport what its load said; null if that had nothing to remark on
   */
  public record Receipt(String name, @Nullable String report, @Nullable String loadReport) {}

  /**
   * Answers false if another service is at the inbox. The lock lasts as long as the transaction.
   */
  public boolean tryLock() {
    return sql.select(
            DSL.function("pg_try_advisory_xact_lock", Boolean.class, DSL.inline(INBOX_LOCK)))
        .fetchSingle()
        .value1();
  }

  public void loaded(String arrival, String name, long batch, @Nullable String loadReport) {
    sql.insertInto(INBOX_RECEIPT)
        .set(INBOX_RECEIPT.ARRIVAL, arrival)
        .set(INBOX_RECEIPT.NAME, name)
        .set(INBOX_RECEIPT.BATCH_ID, batch)
        .set(INBOX_RECEIPT.LOAD_REPORT, loadReport)
        .execute();
  }

  public void setAside(String arrival, String name, String report) {
    sql.insertInto(INBOX_RECEIPT)
        .set(INBOX_RECEIPT.ARRIVAL, arrival)
        .set(INBOX_RECEIPT.NAME, name)
        .set(INBOX_RECEIPT.REPORT, report)
        .execute();
  }

  public List<Receipt> of(String arrival) {
    return sql.selectFrom(INBOX_RECEIPT)
        .where(INBOX_RECEIPT.ARRIVAL.eq(arrival))
        .orderBy(INBOX_RECEIPT.NAME)
        .fetch(row -> new Receipt(row.getName(), row.getReport(), row.getLoadReport()));
  }
}
