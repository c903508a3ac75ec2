package org.indexops.ops.web.console;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.decision.Argument;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.output.Digest;
import org.indexops.activities.registry.DecisionTypes;
import org.indexops.activities.registry.PublicReasons;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.access.Role;
import org.indexops.db.notice.NoticeStore;
import org.indexops.ops.engine.DecisionTrial;
import org.indexops.ops.engine.Operations;
import org.indexops.ops.web.api.DecisionRoutes;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.Words;
import org.indexops.ops.web.view.TableViews;
import org.indexops.workflows.decision.Outcome;
import org.jspecify.annotations.Nullable;

/** A form for each {@link DecisionType}, and the button that advances a rehearsal's clock. */
public record DecisionPages(Console console, TableViews views, Operations operations) {
  /** One box. A {@code fixed} one says what the person was looking at, and cannot be edited. */
  public record Box(
      String name,
      String label,
      String help,
      String type,
      String value,
      boolean required,
      boolean fixed,
      List<String> choices) {}

  /** The id is made with the form, so that sending it twice decides once. */
  public record Form(
      String path,
      String id,
      String back,
      List<Box> boxes,
      String reason,
      @Nullable String error,
      List<String> about,
      @Nullable PublicText publicText) {}

  /**
   * A reason that clients will read.
   *
   * @param previewed what the form held when it was previewed; empty until then
   * @param notices those that would be sent at once
   */
  public record PublicText(String where, String previewed, List<NoticeStore.Issued> notices) {}

  /** One decision on the list of them all. */
  public record Offer(String label, String href, String description) {}

  /** The decisions that the reader may make. */
  public record Offers(List<Offer> offers) {}

  public List<Route> all() {
    List<Route> routes = new ArrayList<>();
    routes.add(
        console.page(
            "/decisions",
            Role.OPERATOR,
            request ->
                Page.of("decisions", "/decisions", "Decisions")
                    .showing(
                        Tabs.of(
                            request,
                            new Tabs.Tab("Make one", Role.OPERATOR, null),
                            new Tabs.Tab("Made", views.records().decisions()),
                            new Tabs.Tab("Alerts", views.records().alerts())))
                    .with(
                        new Offers(
                            new Actions(request, Map.of())
                                .offered(verb -> true).stream()
                                    .map(
                                        verb ->
                                            new Offer(
                                                Actions.label(verb),
                                                Actions.path(verb),
                                                verb.description()))
                                    .toList()))));
    routes.add(
        Route.form(
            "/clock/advance",
            Role.OPERATOR,
            request ->
                console.done(
                    request,
                    request.form("back"),
                    console
                        .rehearsal()
                        .clock()
                        .orElseThrow(() -> Problem.notFound("clock to advance here"))
                        .advance())));
    for (DecisionType<?> verb : DecisionTypes.all()) {
      routes.add(
          console.page(
              Actions.path(verb),
              DecisionRoutes.role(verb),
              request ->
                  form(
                      verb,
                      request,
                      name ->
                          name.equals("id")
                              ? UUID.randomUUID().toString()
                              : name.equals("reason") ? "" : request.query(name).orElse(""),
                      null)));
      routes.add(
          console.form(
              Actions.path(verb),
              DecisionRoutes.role(verb),
              request -> decide(verb, request),
              request -> form(verb, request, request::form, null)));
    }
    return routes;
  }

  private void decide(DecisionType<?> verb, Request request) {
    Map<String, String> arguments = new HashMap<>();
    verb.arguments().stream()
        .map(Argument::name)
        .filter(name -> !request.form(name).isBlank())
        .forEach(name -> arguments.put(name, request.form(name)));
    Operations.Order order =
        new Operations.Order(
            request.form("id"),
            verb.name(),
            arguments,
            request.caller().name(),
            request.form("reason"));
    // Only the form of a public text sends this, and a text that is edited is previewed again.
    String previewed = request.http().formParam("previewed");
    if (previewed != null && !previewed.equals(digest(order))) {
      preview(verb, request, order);
      return;
    }
    Outcome outcome = operations.decide(order);
    if (outcome.accepted()) {
      console.done(request, request.form("back"), outcome.message());
    } else {
      request.http().status(409);
      console.show(request, form(verb, request, request::form, outcome.message()));
    }
  }

  private void preview(DecisionType<?> verb, Request request, Operations.Order order) {
    try {
      PublicText text =
          new PublicText(
              PublicReasons.where(verb)
                  .orElseThrow(() -> new Refusal("It has no public text to preview.")),
              digest(order),
              new DecisionTrial(views.lookup().engine()).notices(order));
      console.show(request, form(verb, request, request::form, null, text));
    } catch (Refusal refusal) {
      request.http().status(409);
      console.show(request, form(verb, request, request::form, refusal.getMessage()));
    }
  }

  private static String digest(Operations.Order order) {
    return Digest.of(new TreeMap<>(order.arguments()) + order.reason());
  }

  private Page form(
      DecisionType<?> verb, Request request, UnaryOperator<String> given, @Nullable String error) {
    return form(
        verb,
        request,
        given,
        error,
        PublicReasons.where(verb).map(where -> new PublicText(where, "", List.of())).orElse(null));
  }

  private Page form(
      DecisionType<?> verb,
      Request request,
      UnaryOperator<String> given,
      @Nullable String error,
      @Nullable PublicText text) {
    Optional<String> unknownSender =
        Actions.offers(request)
            .unknownSender(
                verb,
                verb.arguments().stream()
                    .collect(
                        Collectors.toMap(
                            Argument::name, argument -> given.apply(argument.name()))));
    List<Box> boxes =
        verb.arguments().stream()
            .map(
                argument ->
                    box(argument, given.apply(argument.name()), !given.apply("back").isEmpty()))
            .toList();
    return Page.of("decision", "/decisions", Actions.label(verb))
        .lead(verb.description())
        .with(
            new Form(
                Actions.path(verb),
                given.apply("id"),
                given.apply("back").isEmpty() ? "" : Console.local(given.apply("back")),
                boxes,
                given.apply("reason"),
                error,
                Stream.concat(
                        ReviewDatesNotes.onForm(views.lookup(), verb, given).stream(),
                        unknownSender.stream())
                    .toList(),
                text));
  }

  private Box box(Argument argument, String value, boolean fromAPage) {
    List<String> choices =
        // A family that is only proposed has no indexes to choose from yet.
        argument.type() == IndexId.class && !argument.name().equals("family")
            ? views.lookup().all().stream()
                .flatMap(context -> context.facts().family().indexes().stream())
                .map(index -> index.id().value())
                .toList()
            : argument.choices();
    return new Box(
        argument.name(),
        Words.of(argument.name()),
        argument.description(),
        argument.isFlag() ? "checkbox" : argument.type() == LocalDate.class ? "date" : "text",
        value,
        argument.required(),
        fromAPage && argument.name().matches("version|number|batch") && !value.isEmpty(),
        choices);
  }
}
