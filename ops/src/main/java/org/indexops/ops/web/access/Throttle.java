package org.indexops.ops.web.access;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.indexops.ops.web.http.Problem;

/** Allows each key so many failed tries in a quarter of an hour. */
final class Throttle {
  private static final Duration WINDOW = Duration.ofMinutes(15);

  private record Tries(Instant since, int count) {}

  private final Map<String, Tries> tries = new HashMap<>();
  private final int allowed;

  Throttle(int allowed) {
    this.allowed = allowed;
  }

  /** A try counts before it is checked, so that many at once gain nothing. */
  synchronized void count(String key, Instant now) {
    tries.values().removeIf(old -> !old.since().plus(WINDOW).isAfter(now));
    Tries sofar = tries.getOrDefault(key, new Tries(now, 0));
    if (sofar.count() >= allowed) {
      throw new Problem(
          429,
          "Too many failed logins. Try again in %s min."
              .formatted(
                  Duration.between(now, sofar.since().plus(WINDOW)).minusNanos(1).toMinutes() + 1));
    }
    tries.put(key, new Tries(sofar.since(), sofar.count() + 1));
  }

  /** Takes back a try that succeeded. */
  synchronized void forgive(String key) {
    tries.computeIfPresent(key, (same, old) -> new Tries(old.since(), old.count() - 1));
  }
}
