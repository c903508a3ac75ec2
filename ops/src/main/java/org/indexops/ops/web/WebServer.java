package org.indexops.ops.web;

import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import jakarta.servlet.DispatcherType;
import java.net.URI;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.step.StepLog;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.engine.ServiceAddress;
import org.indexops.ops.engine.ServiceFile;
import org.indexops.ops.engine.Store;
import org.indexops.ops.web.access.AccessFilter;
import org.indexops.ops.web.access.Cookies;
import org.indexops.ops.web.access.Secrets;
import org.indexops.ops.web.access.Tokens;
import org.indexops.ops.web.console.Console;
import org.indexops.ops.web.http.Json;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.view.FamilyLookup;
import org.indexops.ops.web.view.ReviewPreparer;
import org.indexops.ops.web.view.TableViews;

/** Serves the console and the API until it is closed. */
public final class WebServer implements AutoCloseable {
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; frame-src 'self'; form-action 'self'; frame-ancestors 'none'; base-uri 'none'";

  private final String instance = UUID.randomUUID().toString();
  private final String ownerToken = Secrets.next();
  private final WebOptions options;
  private final StepLog log;
  private final Console console;
  private final List<Route> routes;
  private final Javalin server;
  private final ReviewPreparer preparer;

  /** Throws {@link Refusal} if it cannot listen. */
  public WebServer(Engine engine, WebOptions options, StepLog log) {
    this.options = options;
    this.log = log;
    AccessFilter gate =
        new AccessFilter(
            new Tokens(engine.database(), options.wall()),
            new Cookies(engine.database().storeId().toString().substring(0, 8)),
            ownerToken,
            options.singleSignOn());
    console = new Console(new FamilyLookup(engine), gate, options.rehearsal());
    TableViews views = TableViews.of(engine);
    routes = Routes.of(engine, views, instance, gate, console);
    RequestLimits limits = new RequestLimits();
    server =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              config.startup.startupWatcherEnabled = false;
              config.http.prefer405over404 = true;
              config.appData(FamilyLookup.KEY, views.lookup());
              config.jetty.threadPool = new QueuedThreadPool(RequestLimits.THREADS);
              config.jetty.modifyServletContextHandler(
                  context -> context.addFilter(limits, "/*", EnumSet.of(DispatcherType.REQUEST)));
              config.jetty.multipartConfig.maxFileSize(2, io.javalin.config.SizeUnit.GB);
              config.jetty.multipartConfig.maxTotalRequestSize(2, io.javalin.config.SizeUnit.GB);
              config.routes.before(
                  http ->
                      http.header("Content-Security-Policy", POLICY)
                          .header("X-Content-Type-Options", "nosniff")
                          .header("Referrer-Policy", "same-origin")
                          .header("Cache-Control", "no-store"));
              routes.forEach(
                  route ->
                      config.routes.addHttpHandler(
                          route.method(),
                          route.path(),
                          http ->
                              limits.handle(
                                  route,
                                  http,
                                  within -> route.handler().handle(gate.admit(route, within)))));
              config.routes.exception(Exception.class, this::fail);
              config.routes.exception(HttpResponseException.class, this::fail);
            });
    try {
      server.start(options.bind(), options.port());
    } catch (JavalinException | IllegalArgumentException e) {
      server.stop();
      throw new Refusal(
          "Cannot listen on %s port %s: %s. Choose another with --port or --bind."
              .formatted(options.bind(), options.port(), rootCause(e)));
    }
    preparer = new ReviewPreparer(views.reviews());
  }

  /** Where a client on this machine finds it. */
  public URI address() {
    String host = Set.of("0.0.0.0", "::").contains(options.bind()) ? "127.0.0.1" : options.bind();
    return URI.create(
        "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + server.port());
  }

  /** Lets commands on this home find the service, until the result is closed. */
  public ServiceFile publishIn(Path home, Store store) {
    return ServiceFile.write(
        home,
        new ServiceAddress(
            address(), instance, ownerToken, store.server() == null ? null : store.server().url()));
  }

  @Override
  public void close() {
    preparer.close();
    server.stop();
  }

  List<Route> routes() {
    return routes;
  }

  private void fail(Exception failure, Context http) {
    Problem.Details problem =
        Problem.explain(
                failure instanceof HttpResponseException unrouted && unrouted.getStatus() == 404
                    ? new Problem(404, "There is nothing at %s.".formatted(http.path()))
                    : failure)
            .orElseGet(
                () -> {
                  log.line(
                      "web", "%s %s failed: %s".formatted(http.method(), http.path(), failure));
                  return new Problem.Details(
                      500,
                      "Server Error",
                      "The request failed. The service's log has the cause.",
                      List.of());
                });
    http.res().setHeader("Content-Disposition", null);
    Problem.setStatus(http, problem.status());
    if (http.path().startsWith("/api/")
        || routes.stream()
            .anyMatch(route -> route.description() != null && route.path().equals(http.path()))) {
      if (problem.status() == 401) {
        http.header("WWW-Authenticate", "Bearer");
      }
      http.contentType("application/problem+json").result(Json.write(problem));
    } else {
      console.explain(http, problem);
    }
  }

  private static String rootCause(Throwable failure) {
    return failure.getCause() != null
        ? rootCause(failure.getCause())
        : Objects.requireNonNullElse(failure.getMessage(), "there is no such address");
  }
}
