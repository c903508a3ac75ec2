package org.indexops.db.query;

import static org.indexops.db.jooq.Tables.AUDIT_ENTRY;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The audit trail, filtered. A subject matches by its beginning. */
public record AuditQuery(
    Optional<String> actor,
    Optional<String> action,
    Optional<String> subject,
    Optional<LocalDate> from,
    Optional<LocalDate> to) {
  /** One entry. {@code detail} is JSON. */
  public record Entry(
      long seq,
      Instant writtenAt,
      @Nullable LocalDate businessDate,
      String actor,
      String action,
      String subject,
      String detail) {}

  public RowSource<Entry> in(DSLContext sql) {
    List<Condition> filters =
        Stream.of(
                actor.map(AUDIT_ENTRY.ACTOR::eq),
                action.map(AUDIT_ENTRY.ACTION::eq),
                subject.map(
                    text -> AUDIT_ENTRY.SUBJECT.like(DSL.inline(DSL.escape(text, '!') + "%"), '!')),
                from.map(AUDIT_ENTRY.BUSINESS_DATE::ge),
                to.map(AUDIT_ENTRY.BUSINESS_DATE::le))
            .<Condition>flatMap(Optional::stream)
            .toList();
    return new SqlListing<>(
        sql,
        Entry.class,
        DSL.select(
                AUDIT_ENTRY.SEQ,
                AUDIT_ENTRY.WRITTEN_AT,
                AUDIT_ENTRY.BUSINESS_DATE,
                AUDIT_ENTRY.ACTOR,
                AUDIT_ENTRY.ACTION,
                AUDIT_ENTRY.SUBJECT,
                AUDIT_ENTRY.DETAIL.cast(String.class))
            .from(AUDIT_ENTRY)
            .where(filters),
        List.of(0));
  }
}
