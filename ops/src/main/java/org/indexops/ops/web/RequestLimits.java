package org.indexops.ops.web;

import static java.util.Objects.requireNonNull;

import io.javalin.http.Context;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Route;

/**
 * Keeps each {@link RequestKind} within its limits, and answers the excess with 503. It is a filter
 * because a request stays open after its handler returns, until the last byte is sent.
 */
final class RequestLimits implements Filter {
  /** Enough for every open request, with the rest for health checks, refusals and Jetty itself. */
  static final int THREADS = Stream.of(RequestKind.values()).mapToInt(kind -> kind.open).sum() + 64;

  private static final Duration LONGEST_WAIT = Duration.ofSeconds(3);
  private static final String OPEN = RequestLimits.class.getName();

  private record Permits(Semaphore open, Semaphore working) {}

  private final Map<RequestKind, Permits> permits = new EnumMap<>(RequestKind.class);

  RequestLimits() {
    for (RequestKind kind : RequestKind.values()) {
      permits.put(kind, new Permits(new Semaphore(kind.open), new Semaphore(kind.working, true)));
    }
  }

  /** The limit comes before everything else, since checking a token already reads the store. */
  void handle(Route route, Context http, io.javalin.http.Handler handler) throws Exception {
    RequestKind kind = RequestKind.of(route, http).orElse(null);
    if (kind == null) {
      handler.handle(http);
      return;
    }
    Permits own = requireNonNull(permits.get(kind));
    if (!own.open().tryAcquire()) {
      throw busy(kind);
    }
    http.attribute(OPEN, own.open());
    if (kind == RequestKind.LOGIN && !http.isMultipart()) {
      // Anyone may send this form, so a slow sender must not take a turn from the others.
      http.bodyAsBytes();
    }
    if (!own.working().tryAcquire(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
      throw busy(kind);
    }
    try {
      handler.handle(http);
    } finally {
      own.working().release();
    }
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    try {
      chain.doFilter(request, response);
    } finally {
      if (request.getAttribute(OPEN) instanceof Semaphore open) {
        open.release();
      }
    }
  }

  private static Problem busy(RequestKind kind) {
    return new Problem(
        503,
        "The service is busy with too many %s. This request was not started. Try again in a few seconds."
            .formatted(kind.plural));
  }
}
