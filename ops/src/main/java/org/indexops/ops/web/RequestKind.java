package org.indexops.ops.web;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.Optional;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;

/** Requests that share a limit. One kind at its limit takes nothing from another. */
enum RequestKind {
  READ("pages and lists", 6, 64),
  CALCULATION("explanations and past constituents", 2, 16),
  PREVIEW("previews", 1, 4),
  DOWNLOAD("downloads", 2, 12),
  LOGIN("logins", 2, 16),
  CHANGE("decisions and other changes", 6, 24),
  LOAD("loads", 2, 4);

  final String plural;

  /** How many may be worked on at once, and so use the database. */
  final int working;

  /** How many may be open at once, each on a thread: waiting, worked on or being sent. */
  final int open;

  RequestKind(String plural, int working, int open) {
    this.plural = plural;
    this.working = working;
    this.open = open;
  }

  /** Empty for what must answer under any load: the health check, and the error page's styles. */
  static Optional<RequestKind> of(Route route, Context http) {
    String path = route.path().replaceFirst("^/api/v1", "");
    if (path.equals("/health") || path.startsWith("/assets/")) {
      return Optional.empty();
    }
    if (path.equals("/audit/archive") || path.equals("/audit/trail")) {
      return Optional.of(DOWNLOAD);
    }
    if (route.path().matches("/api/v1/reviews/.*/preview|/reviews/.*/outlook")) {
      return Optional.of(PREVIEW);
    }
    if (path.equals("/parallel") || path.equals("/parallel/report")) {
      return Optional.of(CALCULATION);
    }
    if (!route.method().equals(HandlerType.GET)) {
      return Optional.of(path.equals("/loads") ? LOAD : route.role() == null ? LOGIN : CHANGE);
    }
    Request request = new Request(http, Optional.empty());
    if (path.equals("/export") || request.query("format").equals(Optional.of("csv"))) {
      return Optional.of(DOWNLOAD);
    }
    boolean recalculated =
        path.startsWith("/explain/")
            || path.endsWith("/pack")
            || (path.startsWith("/indexes/") && request.query("date").isPresent());
    return Optional.of(recalculated ? CALCULATION : READ);
  }
}
