package org.indexops.db.delivery;

import static org.indexops.db.jooq.Tables.DELIVERY;
import static org.indexops.db.jooq.Tables.DELIVERY_ATTEMPT;
import static org.indexops.db.jooq.Tables.DELIVERY_OUTCOME;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Hands each due delivery to one worker at a time. */
public record DeliveryQueue(DSLContext sql) {
  /** One attempt at one delivery, counted from 1. */
  public record Claim(long delivery, int attempt, UUID message, String address) {}

  public void add(UUID message, Channel channel, String address, Instant notBefore) {
    sql.insertInto(DELIVERY)
        .set(DELIVERY.MESSAGE_ID, message)
        .set(DELIVERY.CHANNEL, channel.code())
        .set(DELIVERY.ADDRESS, address)
        .set(DELIVERY.STATE, Delivery.State.PENDING.code())
        .set(DELIVERY.NEXT_ATTEMPT_AT, utc(notBefore))
        .onConflictDoNothing()
        .execute();
  }

  /**
   * Records the start of an attempt. If no outcome follows, the delivery is due again when the
   * lease ends.
   */
  public Optional<Claim> claim(
      Channel channel, Set<String> passedOver, Instant now, Duration lease) {
    Optional<Claim> due =
        sql.selectFrom(DELIVERY)
            .where(
                DELIVERY.CHANNEL.eq(channel.code()),
                DELIVERY.NEXT_ATTEMPT_AT.le(utc(now)),
                DELIVERY.ADDRESS.notIn(passedOver))
            .orderBy(DELIVERY.NEXT_ATTEMPT_AT, DELIVERY.DELIVERY_ID)
            .limit(1)
            .forUpdate()
            .skipLocked()
            .fetchOptional(
                row ->
                    new Claim(
                        row.getDeliveryId(),
                        row.getAttempts() + 1,
                        row.getMessageId(),
                        row.getAddress()));
    due.ifPresent(
        claim -> {
          sql.update(DELIVERY)
              .set(DELIVERY.ATTEMPTS, claim.attempt())
              .set(DELIVERY.NEXT_ATTEMPT_AT, utc(now.plus(lease)))
              .where(DELIVERY.DELIVERY_ID.eq(claim.delivery()))
              .execute();
          sql.insertInto(DELIVERY_ATTEMPT)
              .set(DELIVERY_ATTEMPT.DELIVERY_ID, claim.delivery())
              .set(DELIVERY_ATTEMPT.NUMBER, claim.attempt())
              .set(DELIVERY_ATTEMPT.STARTED_AT, utc(now))
              .execute();
        });
    return due;
  }

  public void delivered(Claim claim, Instant now) {
    finish(claim, now, null, Delivery.State.DELIVERED, null);
  }

  public void failed(Claim claim, Instant now, String failure, Instant retry) {
    finish(claim, now, failure, Delivery.State.PENDING, retry);
  }

  /** Nothing that is waiting for an address goes to it before an instant. */
  public void defer(Channel channel, String address, Instant until) {
    sql.update(DELIVERY)
        .set(DELIVERY.NEXT_ATTEMPT_AT, utc(until))
        .where(
            DELIVERY.CHANNEL.eq(channel.code()),
            DELIVERY.ADDRESS.eq(address),
            DELIVERY.NEXT_ATTEMPT_AT.lt(utc(until)))
        .execute();
  }

  public void abandoned(Claim claim, Instant now, String why) {
    finish(claim, now, why, Delivery.State.ABANDONED, null);
  }

  private void finish(
      Claim claim,
      Instant now,
      @Nullable String failure,
      Delivery.State state,
      @Nullable Instant retry) {
    sql.insertInto(DELIVERY_OUTCOME)
        .set(DELIVERY_OUTCOME.DELIVERY_ID, claim.delivery())
        .set(DELIVERY_OUTCOME.NUMBER, claim.attempt())
        .set(DELIVERY_OUTCOME.FINISHED_AT, utc(now))
        .set(DELIVERY_OUTCOME.FAILURE, failure)
        .execute();
    // A worker that outstayed its lease may report a success, but must not undo its successor's.
    Condition current =
        failure == null
            ? DSL.noCondition()
            : DELIVERY.ATTEMPTS.eq(claim.attempt()).and(DELIVERY.NEXT_ATTEMPT_AT.isNotNull());
    sql.update(DELIVERY)
        .set(DELIVERY.STATE, state.code())
        .set(DELIVERY.NEXT_ATTEMPT_AT, retry == null ? null : utc(retry))
        .where(DELIVERY.DELIVERY_ID.eq(claim.delivery()), current)
        .execute();
  }

  private static OffsetDateTime utc(Instant instant) {
    return instant.atOffset(ZoneOffset.UTC);
  }
}
