package org.indexops.ops.delivery;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.indexops.activities.alert.Alerts;
import org.indexops.db.Database;
import org.indexops.db.alert.Alert;
import org.indexops.db.delivery.Channel;
import org.indexops.db.delivery.DeliveryQueue;
import org.indexops.db.delivery.Message;
import org.indexops.db.delivery.Outbox;
import org.indexops.db.schedule.LiveStore;
import org.jooq.DSLContext;

/**
 * Delivers what is due on one channel. Any number may run at once. No transaction is open while it
 * sends.
 */
public record MessageSender(
    Database database, Clock wall, DeliverySettings settings, Path home, Channel channel)
    implements Runnable {
  private static final Duration LEASE = Duration.ofMinutes(5);
  private static final Duration FIRST_WAIT = Duration.ofSeconds(15);
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(30);
  private static final int FAILURES_BEFORE_ALERT = 4;

  @Override
  public void run() {
    // A rehearsal may be a copy of a live store, with messages on their way.
    if (new LiveStore(database.reader()).clockOffset().isPresent()) {
      return;
    }
    // One that is down must not use up the others' time.
    Set<String> failing = new HashSet<>();
    while (!Thread.currentThread().isInterrupted()) {
      DeliveryQueue.Claim claim =
          database
              .transaction(
                  sql -> {
                    route(sql);
                    return new DeliveryQueue(sql).claim(channel, failing, wall.instant(), LEASE);
                  })
              .orElse(null);
      if (claim == null) {
        return;
      }
      if (!attempt(claim)) {
        failing.add(claim.address());
      }
    }
  }

  private void route(DSLContext sql) {
    Outbox outbox = new Outbox(sql);
    for (UUID id : outbox.takeUnrouted()) {
      Message message = outbox.get(id);
      settings
          .destinations(message, home)
          .forEach(
              to ->
                  new DeliveryQueue(sql).add(id, to.channel(), to.address(), message.notBefore()));
    }
  }

  private boolean attempt(DeliveryQueue.Claim claim) {
    Message message = new Outbox(database.reader()).get(claim.message());
    Optional<Destination> to =
        settings.destinations(message, home).stream()
            .filter(found -> found.channel() == channel && found.address().equals(claim.address()))
            .findFirst();
    if (to.isEmpty()) {
      database.write(
          sql ->
              new DeliveryQueue(sql)
                  .abandoned(claim, wall.instant(), "it is no longer a recipient in the settings"));
      return true;
    }
    try {
      to.get().send(claim.message(), message);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } catch (IOException | RuntimeException e) {
      database.write(sql -> failed(sql, claim, e.toString().replaceAll("\\p{Cc}+", " ").strip()));
      return false;
    }
    database.write(sql -> new DeliveryQueue(sql).delivered(claim, wall.instant()));
    return true;
  }

  private void failed(DSLContext sql, DeliveryQueue.Claim claim, String failure) {
    Instant now = wall.instant();
    Duration wait =
        Collections.min(
            List.of(
                LONGEST_WAIT, FIRST_WAIT.multipliedBy(1L << Math.min(claim.attempt() - 1, 20))));
    new DeliveryQueue(sql).failed(claim, now, failure, now.plus(wait));
    if (claim.attempt() >= FAILURES_BEFORE_ALERT) {
      // Once a day, or an alert that cannot be delivered would raise the next without end.
      Alerts.raise(
          sql,
          new Alert(
              null,
              Alert.Kind.AT_RISK,
              "delivery/%s %s %s"
                  .formatted(
                      channel.code(), claim.address(), LocalDate.ofInstant(now, ZoneOffset.UTC)),
              "Delivery to %s (%s) keeps failing, and will be tried again: %s"
                  .formatted(claim.address(), channel.code(), failure),
              now));
    }
  }
}
