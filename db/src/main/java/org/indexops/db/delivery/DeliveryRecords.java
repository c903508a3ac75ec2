package org.indexops.db.delivery;

import static org.indexops.db.jooq.Tables.DELIVERY;
import static org.indexops.db.jooq.Tables.DELIVERY_ATTEMPT;
import static org.indexops.db.jooq.Tables.DELIVERY_OUTCOME;
import static org.indexops.db.jooq.Tables.OUTBOX;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.Coded;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Reads deliveries with their attempts, newest first. */
public record DeliveryRecords(DSLContext sql) {
  /**
   * A page of those older than a delivery's id. The first page is before {@code Long.MAX_VALUE}.
   */
  public List<Delivery> before(long id, Set<Audience> audiences, int limit) {
    return where(
        DELIVERY
            .DELIVERY_ID
            .lt(id)
            .and(OUTBOX.AUDIENCE.in(audiences.stream().map(Audience::code).toList())),
        limit);
  }

  public List<Delivery> ofNotice(IndexId family, String name) {
    return where(
        OUTBOX
            .FAMILY_ID
            .eq(family.value())
            .and(OUTBOX.NAME.eq(name))
            .and(OUTBOX.AUDIENCE.ne(Audience.ALERTS.code())),
        Integer.MAX_VALUE);
  }

  public List<Delivery> pending(int limit) {
    return where(DELIVERY.NEXT_ATTEMPT_AT.isNotNull(), limit);
  }

  private List<Delivery> where(Condition wanted, int limit) {
    List<Record> rows =
        sql.select(DELIVERY.fields())
            .select(OUTBOX.AUDIENCE, OUTBOX.FAMILY_ID, OUTBOX.NAME, OUTBOX.SUBJECT)
            .from(DELIVERY)
            .join(OUTBOX)
            .on(OUTBOX.MESSAGE_ID.eq(DELIVERY.MESSAGE_ID))
            .where(wanted)
            .orderBy(DELIVERY.DELIVERY_ID.desc())
            .limit(limit)
            .fetch();
    Map<Long, List<Delivery.Attempt>> attempts =
        attempts(rows.stream().map(row -> row.get(DELIVERY.DELIVERY_ID)).toArray(Long[]::new));
    return rows.stream()
        .map(
            row ->
                new Delivery(
                    row.get(DELIVERY.DELIVERY_ID),
                    row.get(DELIVERY.MESSAGE_ID),
                    Coded.parse(Audience.class, row.get(OUTBOX.AUDIENCE)),
                    row.get(OUTBOX.FAMILY_ID) == null
                        ? null
                        : new IndexId(row.get(OUTBOX.FAMILY_ID)),
                    row.get(OUTBOX.NAME),
                    row.get(OUTBOX.SUBJECT),
                    Coded.parse(Channel.class, row.get(DELIVERY.CHANNEL)),
                    row.get(DELIVERY.ADDRESS),
                    Coded.parse(Delivery.State.class, row.get(DELIVERY.STATE)),
                    instant(row.get(DELIVERY.NEXT_ATTEMPT_AT)),
                    attempts.getOrDefault(row.get(DELIVERY.DELIVERY_ID), List.of())))
        .toList();
  }

  private Map<Long, List<Delivery.Attempt>> attempts(Long[] deliveries) {
    return sql.select(
            DELIVERY_ATTEMPT.DELIVERY_ID,
            DELIVERY_ATTEMPT.NUMBER,
            DELIVERY_ATTEMPT.STARTED_AT,
            DELIVERY_OUTCOME.FINISHED_AT,
            DELIVERY_OUTCOME.FAILURE)
        .from(DELIVERY_ATTEMPT)
        .leftJoin(DELIVERY_OUTCOME)
        .on(
            DELIVERY_OUTCOME.DELIVERY_ID.eq(DELIVERY_ATTEMPT.DELIVERY_ID),
            DELIVERY_OUTCOME.NUMBER.eq(DELIVERY_ATTEMPT.NUMBER))
        .where(DELIVERY_ATTEMPT.DELIVERY_ID.eq(DSL.any(deliveries)))
        .orderBy(DELIVERY_ATTEMPT.NUMBER)
        .fetchGroups(
            DELIVERY_ATTEMPT.DELIVERY_ID,
            row ->
                new Delivery.Attempt(
                    row.value2(), row.value3().toInstant(), instant(row.value4()), row.value5()));
  }

  private static @Nullable Instant instant(@Nullable OffsetDateTime time) {
    return time == null ? null : time.toInstant();
  }
}
