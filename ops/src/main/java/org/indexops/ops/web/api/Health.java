package org.indexops.ops.web.api;

import java.util.List;
import org.indexops.db.Database;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Route;

/** The answer of {@code /health}. {@code instance} is new at each start of the service. */
public record Health(String status, String instance) {
  public static Route route(Database database, String instance) {
    return Route.json(
        io.javalin.http.HandlerType.GET,
        "/health",
        null,
        "Answers 200 while the service can reach its database, and otherwise 503.",
        List.of(),
        Health.class,
        request -> {
          boolean up = database.isReachable();
          if (!up) {
            Problem.setStatus(request.http(), 503);
          }
          return new Health(up ? "up" : "down", instance);
        });
  }
}
