package org.indexops.ops.delivery;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.indexops.db.Database;
import org.indexops.db.delivery.Channel;
import org.indexops.db.delivery.DeliveryQueue;
import org.indexops.db.delivery.Message;
import org.indexops.db.delivery.Outbox;
import org.indexops.db.schedule.LiveStore;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Delivers what is due on one channel. Any number may run at once. Each receiver is sent to on a
 * thread of its own, one message at a time, so a slow one delays no other. Only the calling thread
 * uses the database, and no transaction is open while a message is on its way.
 */
public record MessageSender(
    Database database, Clock wall, DeliverySettings settings, Path home, Channel channel)
    implements Runnable {
  private static final Duration LEASE = Duration.ofMinutes(5);

  /** All mail goes through one server, which limits a client's connections. */
  private static final int MAILS_AT_ONCE = 8;

  private static final int RECEIVERS_AT_ONCE = 256;

  private record Attempt(DeliveryQueue.Claim claim, Message message, @Nullable Exception failure) {}

  @Override
  public void run() {
    // A rehearsal may be a copy of a live store, with messages on their way.
    if (new LiveStore(database.reader()).clockOffset().isPresent()) {
      return;
    }
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      sendAll(new ExecutorCompletionService<>(threads));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      threads.shutdownNow();
    }
  }

  private void sendAll(CompletionService<Attempt> attempts)
      throws InterruptedException, ExecutionException {
    int most = channel == Channel.MAIL ? MAILS_AT_ONCE : RECEIVERS_AT_ONCE;
    Set<String> busy = new HashSet<>();
    // One that has just failed is not tried with each of its other messages.
    Map<String, Instant> failing = new HashMap<>();
    while (!Thread.currentThread().isInterrupted()) {
      failing.values().removeIf(wall.instant()::isAfter);
      Set<String> passedOver = new HashSet<>(busy);
      passedOver.addAll(failing.keySet());
      Optional<DeliveryQueue.Claim> claim =
          busy.size() < most ? claim(passedOver) : Optional.empty();
      if (claim.isEmpty() && busy.isEmpty()) {
        return;
      }
      if (claim.isPresent() && start(claim.get(), attempts)) {
        busy.add(claim.get().address());
      }
      Future<Attempt> ended = attempts.poll(claim.isPresent() ? 0 : 1, TimeUnit.SECONDS);
      if (ended != null) {
        Attempt attempt = ended.get();
        record(attempt);
        busy.remove(attempt.claim().address());
        if (attempt.failure() != null) {
          failing.put(attempt.claim().address(), wall.instant().plus(RetryPolicy.FIRST_WAIT));
        }
      }
    }
  }

  private Optional<DeliveryQueue.Claim> claim(Set<String> passedOver) {
    return database.transaction(
        sql -> {
          route(sql);
          return new DeliveryQueue(sql).claim(channel, passedOver, wall.instant(), LEASE);
        });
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

  /** False if there is nowhere to send it. */
  @SuppressWarnings("FutureReturnValueIgnored") // The completion service hands it back.
  private boolean start(DeliveryQueue.Claim claim, CompletionService<Attempt> attempts) {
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
      return false;
    }
    attempts.submit(
        () -> {
          try {
            to.get().send(claim.message(), message);
            return new Attempt(claim, message, null);
          } catch (IOException | RuntimeException e) {
            return new Attempt(claim, message, e);
          }
        });
    return true;
  }

  private void record(Attempt attempt) {
    Exception failure = attempt.failure();
    database.write(
        sql -> {
          if (failure == null) {
            new DeliveryQueue(sql).delivered(attempt.claim(), wall.instant());
          } else {
            new RetryPolicy(sql, channel, wall.instant())
                .failed(attempt.claim(), attempt.message(), failure);
          }
        });
  }
}
