package org.indexops.ops.web.api;

import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.registry.DecisionTypes;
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

  public static Role role(DecisionType<?> verb) {
    return Role.valueOf(verb.role().name());
  }

  public List<Route> all() {
    return DecisionTypes.all().stream().map(this::route).toList();
  }

  private Route route(DecisionType<?> verb) {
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
    return Route.json(
        HandlerType.POST,
        path(verb.name()),
        role(verb),
        verb.description(),
        params,
        Decided.class,
        request -> decide(verb, request));
  }

  private Decided decide(DecisionType<?> verb, Request request) {
    Map<String, String> arguments = request.body();
    String id =
        Optional.ofNullable(arguments.remove("id"))
            .or(() -> Optional.ofNullable(request.http().header("Idempotency-Key")))
            .orElseGet(() -> UUID.randomUUID().toString());
    String reason = Objects.requireNonNullElse(arguments.remove("reason"), "");
    String actor = request.caller().actingAs(request.http().queryParam("as"));
    verb.parse(arguments);
    Outcome outcome =
        operations.decide(new Operations.Order(id, verb.name(), arguments, actor, reason));
    if (!outcome.accepted()) {
      throw new Problem(409, outcome.message());
    }
    return new Decided(id, outcome.message());
  }
}
