package org.indexops.ops.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.List;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.engine.LocalOperations;
import org.indexops.ops.engine.Operations;
import org.indexops.ops.web.api.DecisionRoutes;
import org.indexops.ops.web.api.Health;
import org.indexops.ops.web.api.OpenApi;
import org.indexops.ops.web.api.OperationRoutes;
import org.indexops.ops.web.http.Route;

/** Everything that the server answers. */
final class Routes {
  private Routes() {}

  static List<Route> of(Engine engine, String instance) {
    Operations operations = new LocalOperations(engine);
    List<Route> routes = new ArrayList<>();
    routes.add(Health.route(engine.database(), instance));
    routes.add(
        Route.json(
            HandlerType.GET,
            "/openapi.json",
            null,
            "This description.",
            List.of(),
            ObjectNode.class,
            request -> OpenApi.of(routes)));
    routes.addAll(new OperationRoutes(operations).all());
    routes.addAll(new DecisionRoutes(operations).all());
    return List.copyOf(routes);
  }
}
