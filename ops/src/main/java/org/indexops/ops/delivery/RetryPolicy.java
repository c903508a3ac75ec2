package org.indexops.ops.delivery;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.concurrent.ThreadLocalRandom;
import org.indexops.activities.alert.Alerts;
import org.indexops.db.Failures;
import org.indexops.db.alert.Alert;
import org.indexops.db.delivery.Audience;
import org.indexops.db.delivery.Channel;
import org.indexops.db.delivery.DeliveryQueue;
import org.indexops.db.delivery.Message;
import org.jooq.DSLContext;

/** Records a failed attempt, and decides whether and when another follows. */
record RetryPolicy(DSLContext sql, Channel channel, Instant now) {
  static final Duration FIRST_WAIT = Duration.ofSeconds(15);
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(30);
  private static final int FAILURES_BEFORE_ALERT = 4;

  void failed(DeliveryQueue.Claim claim, Message message, Exception failure) {
    DeliveryQueue queue = new DeliveryQueue(sql);
    String why =
        (failure instanceof RefusedException || failure instanceof RetryAfterException
                ? String.valueOf(failure.getMessage())
                : Failures.describe(failure))
            .replaceAll("\\p{Cc}+", " ")
            .strip();
    // Once a day, or an alert that cannot be delivered would raise the next without end.
    String today = LocalDate.ofInstant(now, ZoneOffset.UTC).toString();
    if (failure instanceof RefusedException) {
      queue.abandoned(claim, now, why);
      alert(
          Alert.Kind.STOPPED,
          claim,
          message.audience() == Audience.ALERTS ? today : "#" + claim.delivery(),
          "%s (%s) has refused \"%s\", which will not be tried again: %s"
              .formatted(claim.address(), channel.code(), message.subject(), why));
      return;
    }
    queue.failed(claim, now, why, now.plus(backOff(claim.attempt())));
    if (failure instanceof RetryAfterException asked) {
      queue.defer(channel, claim.address(), asked.notBefore(now));
    }
    if (claim.attempt() >= FAILURES_BEFORE_ALERT
        || (failure instanceof RetryAfterException asked
            && asked.notBefore(now).isAfter(now.plus(LONGEST_WAIT)))) {
      alert(
          Alert.Kind.AT_RISK,
          claim,
          today,
          "Delivery to %s (%s) keeps failing, and will be tried again: %s"
              .formatted(claim.address(), channel.code(), why));
    }
  }

  /**
   * Up to a quarter is taken off at random, so that what failed together is not retried together.
   */
  static Duration backOff(int attempt) {
    long millis =
        Math.min(LONGEST_WAIT.toMillis(), FIRST_WAIT.toMillis() << Math.min(attempt - 1, 20));
    return Duration.ofMillis(millis - ThreadLocalRandom.current().nextLong(millis / 4));
  }

  private void alert(Alert.Kind kind, DeliveryQueue.Claim claim, String occasion, String text) {
    String subject = "delivery/%s %s %s".formatted(channel.code(), claim.address(), occasion);
    Alerts.raise(sql, new Alert(null, kind, subject, text, now));
  }
}
