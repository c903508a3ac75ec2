package org.indexops.db.query;

import static org.indexops.db.jooq.Tables.AUDIT_ENTRY;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record1;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * The audit trail, filtered. An actor or an action matches in full, and a subject by its beginning.
 * A filter that finds no entry that way matches any part, in any letter case. An entry with no
 * business date counts for the day, in UTC, on which it was written.
 */
public record AuditQuery(
    Optional<String> actor,
    Optional<String> action,
    Optional<String> subject,
    Optional<LocalDate> from,
    Optional<LocalDate> to) {
  /** The expression of the index {@code audit_by_text}. */
  private static final Field<String> TEXT =
      DSL.field(
          "({0} || chr(10) || {1} || chr(10) || {2} || chr(10) || {3}::text)",
          String.class,
          AUDIT_ENTRY.ACTOR,
          AUDIT_ENTRY.ACTION,
          AUDIT_ENTRY.SUBJECT,
          AUDIT_ENTRY.DETAIL);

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
                actor.map(text -> named(sql, AUDIT_ENTRY.ACTOR, text)),
                action.map(text -> named(sql, AUDIT_ENTRY.ACTION, text)),
                subject.map(text -> about(sql, text)),
                from.or(() -> to).map(any -> during(sql)))
            .<Condition>flatMap(Optional::stream)
            .toList();
    return new SearchedAtSource<>(
        search ->
            new SqlListing<>(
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
                    .where(filters)
                    .and(search.isEmpty() ? DSL.noCondition() : contains(TEXT, search)),
                List.of(0)));
  }

  /**
   * Bounding the numbers too spares reading back through every later entry. Adding 0 makes the
   * day's index give that bound.
   */
  private Condition during(DSLContext sql) {
    Condition dated =
        DSL.and(
            from.map(AUDIT_ENTRY.BUSINESS_DATE::ge).orElseGet(DSL::noCondition),
            to.map(AUDIT_ENTRY.BUSINESS_DATE::le).orElseGet(DSL::noCondition));
    Condition undated =
        DSL.and(
            AUDIT_ENTRY.BUSINESS_DATE.isNull(),
            from.map(first -> AUDIT_ENTRY.WRITTEN_AT.ge(start(first))).orElseGet(DSL::noCondition),
            to.map(last -> AUDIT_ENTRY.WRITTEN_AT.lt(start(last.plusDays(1))))
                .orElseGet(DSL::noCondition));
    if (to.isEmpty()) {
      return dated.or(undated);
    }
    return Stream.of(dated, undated)
        .flatMap(
            part ->
                sql
                    .select(DSL.max(AUDIT_ENTRY.SEQ.plus(DSL.inline(0))))
                    .from(AUDIT_ENTRY)
                    .where(part)
                    .fetchOptional(Record1::value1)
                    .stream())
        .max(Comparator.naturalOrder())
        .map(newest -> dated.or(undated).and(AUDIT_ENTRY.SEQ.le(DSL.inline(newest))))
        .orElseGet(DSL::falseCondition);
  }

  private static OffsetDateTime start(LocalDate day) {
    return day.atStartOfDay().atOffset(ZoneOffset.UTC);
  }

  /** A trail has few actors and actions, so its index gives them all in as many steps. */
  private static Condition named(DSLContext sql, Field<String> column, String text) {
    List<String> known =
        Stream.iterate(
                after(sql, column, ""),
                Optional::isPresent,
                last -> after(sql, column, last.orElseThrow()))
            .flatMap(Optional::stream)
            .toList();
    String part = text.toLowerCase(Locale.ROOT);
    return column.in(
        known.stream()
            .filter(
                known.contains(text)
                    ? text::equals
                    : name -> name.toLowerCase(Locale.ROOT).contains(part))
            .map(DSL::inline)
            .toList());
  }

  private static Optional<String> after(DSLContext sql, Field<String> column, String last) {
    return sql.select(column)
        .from(AUDIT_ENTRY)
        .where(column.gt(last))
        .orderBy(column)
        .limit(DSL.inline(1))
        .fetchOptional(column);
  }

  private static Condition about(DSLContext sql, String text) {
    Condition begins = AUDIT_ENTRY.SUBJECT.like(DSL.inline(DSL.escape(text, '!') + "%"), '!');
    return sql.fetchExists(AUDIT_ENTRY, begins)
        ? begins
        : contains(TEXT, text).and(contains(AUDIT_ENTRY.SUBJECT, text));
  }

  /** Inlined, because the best plan depends on how common the text is. */
  private static Condition contains(Field<String> field, String text) {
    return field.likeIgnoreCase(DSL.inline("%" + DSL.escape(text, '!') + "%"), '!');
  }
}
