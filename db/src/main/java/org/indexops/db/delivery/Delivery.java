package org.indexops.db.delivery;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/**
 * One message to one destination. Only the {@link Audience#CLIENTS} ones are fit for every reader.
 */
public record Delivery(
    long id,
    UUID message,
    Audience audience,
    @Nullable IndexId family,
    String name,
    String subject,
    Channel channel,
    String address,
    State state,
    @Nullable Instant nextAttempt,
    List<Attempt> attempts) {
  /** A delivery is abandoned when its destination leaves the settings, or refuses it for good. */
  public enum State implements Coded {
    PENDING,
    DELIVERED,
    ABANDONED
  }

  /** It has no {@code finished} while it runs, nor if a crash cut it short. */
  public record Attempt(
      int number, Instant started, @Nullable Instant finished, @Nullable String failure) {}
}
