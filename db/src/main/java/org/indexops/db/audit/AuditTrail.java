package org.indexops.db.audit;

import static org.indexops.db.jooq.Tables.AUDIT_ENTRY;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.indexops.db.Rows;
import org.indexops.db.StoreLock;
import org.indexops.db.jooq.tables.records.AuditEntryRecord;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.JSON;
import org.jooq.impl.DSL;

/** The store's audit trail. */
public class AuditTrail {
  private static final Field<OffsetDateTime> NOW =
      DSL.function("clock_timestamp", OffsetDateTime.class);

  private final DSLContext sql;

  public AuditTrail(DSLContext sql) {
    this.sql = sql;
  }

  /** Other writers wait from here until the transaction ends, so make this its last step. */
  public void append(AuditEntry entry) {
    StoreLock.AUDIT_TRAIL.acquire(sql);
    Optional<AuditEntryRecord> head =
        sql.selectFrom(AUDIT_ENTRY).orderBy(AUDIT_ENTRY.SEQ.desc()).limit(1).fetchOptional();
    ChainedEntry next =
        new ChainedEntry(
                head.map(AuditEntryRecord::getSeq).orElse(0L) + 1,
                sql.select(NOW).fetchSingle().value1().toInstant(),
                entry.businessDate(),
                entry.actor(),
                entry.action(),
                entry.subject(),
                AuditJson.tree(AuditJson.write(entry.detail())),
                head.map(AuditEntryRecord::getHash).orElse(ChainedEntry.BEFORE_FIRST),
                "")
            .sealed();
    sql.executeInsert(
        new AuditEntryRecord(
            next.seq(),
            next.writtenAt().atOffset(ZoneOffset.UTC),
            next.businessDate(),
            next.actor(),
            next.action(),
            next.subject(),
            JSON.valueOf(AuditJson.write(next.detail())),
            next.previousHash(),
            next.hash()));
  }

  /** Entry 0, if there is none yet. */
  public TrailHead head() {
    return sql.selectFrom(AUDIT_ENTRY)
        .orderBy(AUDIT_ENTRY.SEQ.desc())
        .limit(1)
        .fetchOptional(row -> new TrailHead(row.getSeq(), row.getHash()))
        .orElse(new TrailHead(0, ChainedEntry.BEFORE_FIRST));
  }

  /** Writes the lines of {@code audit.jsonl}, oldest first. */
  public void export(Writer out) {
    export(out, Long.MAX_VALUE);
  }

  void export(Writer out, long upTo) {
    forEach(
        upTo,
        row -> {
          try {
            out.write(AuditJson.write(entry(row)) + "\n");
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  public Verification verify() {
    return verify(List.of());
  }

  /** Also holds the trail to heads that were kept elsewhere. */
  public Verification verify(Collection<TrailHead> quoted) {
    return verify(quoted, seq -> {});
  }

  /** Tells {@code progress} the number of each entry that it reaches. It holds up no writer. */
  public Verification verify(Collection<TrailHead> quoted, LongConsumer progress) {
    ChainCheck check = new ChainCheck(quoted);
    forEach(
        Long.MAX_VALUE,
        row -> {
          progress.accept(row.getSeq());
          try {
            check.next(Optional.of(entry(row)));
          } catch (UncheckedIOException unreadable) {
            check.next(Optional.empty());
          }
        });
    return check.result();
  }

  private void forEach(long upTo, Consumer<AuditEntryRecord> action) {
    Rows.forEach(
        sql,
        tx -> tx.selectFrom(AUDIT_ENTRY).where(AUDIT_ENTRY.SEQ.le(upTo)).orderBy(AUDIT_ENTRY.SEQ),
        action);
  }

  private static ChainedEntry entry(AuditEntryRecord row) {
    return new ChainedEntry(
        row.getSeq(),
        row.getWrittenAt().toInstant(),
        row.getBusinessDate(),
        row.getActor(),
        row.getAction(),
        row.getSubject(),
        AuditJson.tree(row.getDetail().data()),
        row.getPreviousHash(),
        row.getHash());
  }
}
