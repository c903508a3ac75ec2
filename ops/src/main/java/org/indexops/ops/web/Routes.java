package org.indexops.ops.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.List;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.engine.LocalOperations;
import org.indexops.ops.engine.Operations;
import org.indexops.ops.web.access.AccessFilter;
import org.indexops.ops.web.access.Logins;
import org.indexops.ops.web.access.Users;
import org.indexops.ops.web.api.AccessRoutes;
import org.indexops.ops.web.api.DecisionRoutes;
import org.indexops.ops.web.api.Health;
import org.indexops.ops.web.api.Metrics;
import org.indexops.ops.web.api.OpenApi;
import org.indexops.ops.web.api.OperationRoutes;
import org.indexops.ops.web.api.PackRoutes;
import org.indexops.ops.web.api.ReviewRoutes;
import org.indexops.ops.web.console.AccountPages;
import org.indexops.ops.web.console.Assets;
import org.indexops.ops.web.console.AuditPages;
import org.indexops.ops.web.console.CalendarPage;
import org.indexops.ops.web.console.Console;
import org.indexops.ops.web.console.CorrectionPages;
import org.indexops.ops.web.console.DecisionPages;
import org.indexops.ops.web.console.DefinitionPages;
import org.indexops.ops.web.console.ExplainPages;
import org.indexops.ops.web.console.GicsPage;
import org.indexops.ops.web.console.IndexPages;
import org.indexops.ops.web.console.LoginPages;
import org.indexops.ops.web.console.OutlookPages;
import org.indexops.ops.web.console.ParallelPages;
import org.indexops.ops.web.console.PrivatePages;
import org.indexops.ops.web.console.RecordPages;
import org.indexops.ops.web.console.ReviewPages;
import org.indexops.ops.web.console.SecurityPages;
import org.indexops.ops.web.console.TodayPage;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.view.FamilyLookup;
import org.indexops.ops.web.view.TableViews;

/** Everything that the server answers. */
final class Routes {
  private Routes() {}

  static List<Route> of(
      Engine engine, TableViews views, String instance, AccessFilter gate, Console console) {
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
            Metrics.route(operations, views.deliveries()::backlog),
            views.calendar().feed(),
            views.records().notice(),
            PackRoutes.byHash(engine.database().reader())));
    routes.addAll(new OperationRoutes(operations).all());
    routes.addAll(new DecisionRoutes(operations).all());
    routes.addAll(new AccessRoutes(users, gate.tokens()).all());
    routes.addAll(views.routes());

    routes.addAll(
        List.of(
            Assets.route(),
            new TodayPage(views, operations).route(console),
            new CalendarPage(views).route(console),
            new GicsPage(views).route(console)));
    routes.addAll(new LoginPages(console, gate, users, new Logins(gate.tokens())).all());
    routes.addAll(new AccountPages(console, users, gate.tokens()).all());
    ReviewRoutes reviews = new ReviewRoutes(engine, views.reviews());
    routes.addAll(reviews.all());
    routes.addAll(new OutlookPages(console, reviews).all());
    routes.addAll(new ReviewPages(console, views, operations).all());
    routes.addAll(new IndexPages(console, views).all());
    routes.addAll(new SecurityPages(console, views).all());
    routes.addAll(new PrivatePages(console, views).all());
    routes.addAll(new CorrectionPages(console, views).all());
    routes.addAll(new DefinitionPages(console, views).all());
    routes.addAll(new ExplainPages(console, views).all());
    routes.addAll(new ParallelPages(console, new FamilyLookup(engine)).all());
    routes.addAll(new RecordPages(console, views, operations).all());
    routes.addAll(new AuditPages(console, views).all());
    routes.addAll(new DecisionPages(console, views, operations).all());
    return List.copyOf(routes);
  }
}
