package org.indexops.ops.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.List;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.engine.LocalOperations;
import org.indexops.ops.engine.Operations;
import org.indexops.ops.web.access.Gate;
import org.indexops.ops.web.access.Logins;
import org.indexops.ops.web.access.Users;
import org.indexops.ops.web.api.AccessRoutes;
import org.indexops.ops.web.api.DecisionRoutes;
import org.indexops.ops.web.api.Health;
import org.indexops.ops.web.api.Metrics;
import org.indexops.ops.web.api.OpenApi;
import org.indexops.ops.web.api.OperationRoutes;
import org.indexops.ops.web.console.AccountPages;
import org.indexops.ops.web.console.Assets;
import org.indexops.ops.web.console.CalendarPage;
import org.indexops.ops.web.console.Console;
import org.indexops.ops.web.console.CorrectionPages;
import org.indexops.ops.web.console.DecisionPages;
import org.indexops.ops.web.console.DefinitionPages;
import org.indexops.ops.web.console.ExplainPages;
import org.indexops.ops.web.console.GicsPage;
import org.indexops.ops.web.console.IndexPages;
import org.indexops.ops.web.console.LoginPages;
import org.indexops.ops.web.console.PrivatePages;
import org.indexops.ops.web.console.RecordPages;
import org.indexops.ops.web.console.ReviewPages;
import org.indexops.ops.web.console.SecurityPages;
import org.indexops.ops.web.console.TodayPage;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.sheet.Sheets;

/** Everything that the server answers. */
final class Routes {
  private Routes() {}

  static List<Route> of(Engine engine, Sheets sheets, String instance, Gate gate, Console console) {
    Operations operations = new LocalOperations(engine);

    Users users = new Users(engine.database(), gate.tokens().wall());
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
    routes.addAll(
        List.of(
            Metrics.route(operations, sheets.deliveries()::backlog),
            sheets.calendar().feed(),
            sheets.records().notice()));
    routes.addAll(new OperationRoutes(operations).all());
    routes.addAll(new DecisionRoutes(operations).all());
    routes.addAll(new AccessRoutes(users, gate.tokens()).all());
    routes.addAll(sheets.routes());

    routes.addAll(
        List.of(
            Assets.route(),
            new TodayPage(sheets, operations).route(console),
            new CalendarPage(sheets).route(console),
            new GicsPage(sheets).route(console)));
    routes.addAll(new LoginPages(console, gate, users, new Logins(gate.tokens())).all());
    routes.addAll(new AccountPages(console, users, gate.tokens()).all());
    routes.addAll(new ReviewPages(console, sheets, operations).all());
    routes.addAll(new IndexPages(console, sheets).all());
    routes.addAll(new SecurityPages(console, sheets).all());
    routes.addAll(new PrivatePages(console, sheets).all());
    routes.addAll(new CorrectionPages(console, sheets).all());
    routes.addAll(new DefinitionPages(console, sheets).all());
    routes.addAll(new ExplainPages(console, sheets).all());
    routes.addAll(new RecordPages(console, sheets, operations).all());
    routes.addAll(new DecisionPages(console, sheets, operations).all());
    return List.copyOf(routes);
  }
}
