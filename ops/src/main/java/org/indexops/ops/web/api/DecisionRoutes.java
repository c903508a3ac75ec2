package org.indexops.ops.web.api;

import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.registry.DecisionTypes;
import org.indexops.activities.registry.PublicReasons;
import org.indexops.db.access.Role;
import org.indexops.ops.engine.Operations;
import org.indexops.ops.web.http.Param;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.workflows.decision.Outcome;

/** One route for each {@link DecisionType}. */
public record DecisionRoutes(Operations operations) {
  /** An accepted decision. Sending it again with this id changes nothing. */
  public record Decided(String id, String message) {}

  public static String path(String verb) {
    return "/api/v1/decisions/" + verb.replace(' ', '/');
  }

  /** The text of each notice that a decision would send at once. */
  public record Previewed(List<String> notices) {}

  public static String previewPath(String verb) {
    return path(verb) + "/preview";
  }

  public static Role role(DecisionType<?> verb) {
    return Role.valueOf(verb.role().name());
  }

  public List<Route> all() {
    return Stream.concat(
            DecisionTypes.all().stream().map(this::route),
            DecisionTypes.all().stream()
                .filter(verb -> PublicReasons.where(verb).isPresent())
                .map(this::preview))
        .toList();
  }

  private Route preview(DecisionType<?> verb) {
    return Route.json(
        HandlerType.POST,
        previewPath(verb.name()),
        role(verb),
        "The notices that this decision would send at once. Nothing is decided.",
        params(verb),
        Previewed.class,
        request -> new Previewed(operations.preview(order(verb, request))));
  }

  private static List<Param> params(DecisionType<?> verb) {
    List<Param> params = new ArrayList<>();
    verb.arguments()
        .forEach(
            argument ->
                params.add(
                    Param.body(
                        argument.name(),
                        argument.type(),
                        argument.required(),
                        argument.description())));
    params.add(Param.body("reason", String.class, true, "Why, for the audit trail."));
    params.add(
        Param.body(
            "id",
            String.class,
            false,
            "Makes it safe to send this decision again. The Idempotency-Key header does the same."));
    params.add(Param.header("Idempotency-Key", "Makes it safe to send this decision again."));
    return params;
  }

  private Route route(DecisionType<?> verb) {
    return Route.json(
        HandlerType.POST,
        path(verb.name()),
        role(verb),
        verb.description(),
        params(verb),
        Decided.class,
        request -> decide(verb, request));
  }

  private static Operations.Order order(DecisionType<?> verb, Request request) {
    Map<String, String> arguments = request.body();
    String id =
        Optional.ofNullable(arguments.remove("id"))
            .or(() -> Optional.ofNullable(request.http().header("Idempotency-Key")))
            .orElseGet(() -> UUID.randomUUID().toString());
    String reason = Objects.requireNonNullElse(arguments.remove("reason"), "");
    String actor = request.caller().actingAs(request.http().queryParam("as"));
    verb.parse(arguments);
    return new Operations.Order(id, verb.name(), arguments, actor, reason);
  }

  private Decided decide(DecisionType<?> verb, Request request) {
    Operations.Order order = order(verb, request);
    Outcome outcome = operations.decide(order);
    if (!outcome.accepted()) {
      throw new Problem(409, outcome.message());
    }
    return new Decided(order.id(), outcome.message());
  }
}
