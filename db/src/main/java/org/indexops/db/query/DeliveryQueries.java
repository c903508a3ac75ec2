package org.indexops.db.query;

import static org.indexops.db.jooq.Tables.DELIVERY;
import static org.indexops.db.jooq.Tables.DELIVERY_ATTEMPT;
import static org.indexops.db.jooq.Tables.DELIVERY_OUTCOME;
import static org.indexops.db.jooq.Tables.NOTICE;
import static org.indexops.db.jooq.Tables.OUTBOX;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.delivery.Audience;
import org.indexops.db.delivery.Channel;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * Deliveries and their attempts. They name recipients, alerts and portfolios, so they are no
 * viewer's.
 */
public record DeliveryQueries(DSLContext sql) {
  /** That class's name tells a reader nothing. */
  private static final Field<String> FAILURE =
      DSL.replace(DELIVERY_OUTCOME.FAILURE, "java.io.IOException: ", "");

  /** One message to one destination. {@code failure} is that of its last attempt. */
  public record DeliveryLine(
      long deliveryId,
      Instant issuedAt,
      String state,
      String audience,
      String message,
      String channel,
      String address,
      int attempts,
      @Nullable Instant nextAttemptAt,
      @Nullable String failure) {}

  /** One try. It is {@code unfinished} while it runs, and for good if a crash cut it short. */
  public record AttemptLine(
      long deliveryId,
      int attempt,
      Instant startedAt,
      String state,
      String message,
      String channel,
      String address,
      @Nullable String failure) {}

  /** A channel's deliveries that are due and not made, and how many of those have failed before. */
  public record Backlog(Channel channel, int pending, int failing) {}

  /** Of one notice, or of everything. */
  public RowSource<DeliveryLine> deliveries(Optional<Long> notice) {
    return new SqlListing<>(
        sql,
        DeliveryLine.class,
        DSL.select(
                DELIVERY.DELIVERY_ID,
                OUTBOX.NOT_BEFORE,
                DELIVERY.STATE,
                OUTBOX.AUDIENCE,
                OUTBOX.SUBJECT,
                DELIVERY.CHANNEL,
                DELIVERY.ADDRESS,
                DELIVERY.ATTEMPTS,
                DELIVERY.NEXT_ATTEMPT_AT,
                FAILURE)
            .from(DELIVERY)
            .join(OUTBOX)
            .on(OUTBOX.MESSAGE_ID.eq(DELIVERY.MESSAGE_ID))
            .leftJoin(DELIVERY_OUTCOME)
            .on(
                DELIVERY_OUTCOME.DELIVERY_ID.eq(DELIVERY.DELIVERY_ID),
                DELIVERY_OUTCOME.NUMBER.eq(DELIVERY.ATTEMPTS))
            .where(carrying(notice)),
        List.of(0));
  }

  public RowSource<AttemptLine> attempts(Optional<Long> notice) {
    return new SqlListing<>(
        sql,
        AttemptLine.class,
        DSL.select(
                DELIVERY_ATTEMPT.DELIVERY_ID,
                DELIVERY_ATTEMPT.NUMBER,
                DELIVERY_ATTEMPT.STARTED_AT,
                DSL.when(DELIVERY_OUTCOME.FINISHED_AT.isNull(), "unfinished")
                    .when(DELIVERY_OUTCOME.FAILURE.isNull(), "delivered")
                    .otherwise("failed"),
                OUTBOX.SUBJECT,
                DELIVERY.CHANNEL,
                DELIVERY.ADDRESS,
                FAILURE)
            .from(DELIVERY_ATTEMPT)
            .join(DELIVERY)
            .on(DELIVERY.DELIVERY_ID.eq(DELIVERY_ATTEMPT.DELIVERY_ID))
            .join(OUTBOX)
            .on(OUTBOX.MESSAGE_ID.eq(DELIVERY.MESSAGE_ID))
            .leftJoin(DELIVERY_OUTCOME)
            .on(
                DELIVERY_OUTCOME.DELIVERY_ID.eq(DELIVERY_ATTEMPT.DELIVERY_ID),
                DELIVERY_OUTCOME.NUMBER.eq(DELIVERY_ATTEMPT.NUMBER))
            .where(carrying(notice)),
        List.of(2, 0, 1));
  }

  /** Of every channel. A message is left out until its announcement instant. */
  public List<Backlog> backlog(Instant now) {
    Condition failed =
        DSL.exists(
            DSL.selectOne()
                .from(DELIVERY_OUTCOME)
                .where(
                    DELIVERY_OUTCOME.DELIVERY_ID.eq(DELIVERY.DELIVERY_ID),
                    DELIVERY_OUTCOME.FAILURE.isNotNull()));
    Map<String, Backlog> found =
        sql.select(DELIVERY.CHANNEL, DSL.count(), DSL.count().filterWhere(failed))
            .from(DELIVERY)
            .join(OUTBOX)
            .on(OUTBOX.MESSAGE_ID.eq(DELIVERY.MESSAGE_ID))
            .where(
                DELIVERY.NEXT_ATTEMPT_AT.isNotNull(),
                OUTBOX.NOT_BEFORE.le(now.atOffset(ZoneOffset.UTC)))
            .groupBy(DELIVERY.CHANNEL)
            .fetchMap(
                DELIVERY.CHANNEL,
                row ->
                    new Backlog(
                        Coded.parse(Channel.class, row.value1()), row.value2(), row.value3()));
    return Stream.of(Channel.values())
        .map(channel -> found.getOrDefault(channel.code(), new Backlog(channel, 0, 0)))
        .toList();
  }

  private static Condition carrying(Optional<Long> notice) {
    return notice
        .map(
            id ->
                OUTBOX
                    .AUDIENCE
                    .ne(Audience.ALERTS.code())
                    .and(
                        DSL.row(OUTBOX.FAMILY_ID, OUTBOX.NAME)
                            .in(
                                DSL.select(NOTICE.FAMILY_ID, NOTICE.NAME)
                                    .from(NOTICE)
                                    .where(NOTICE.NOTICE_ID.eq(id)))))
        .orElseGet(DSL::noCondition);
  }
}
