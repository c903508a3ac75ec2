package org.indexops.ops.web.console;

import java.util.List;
import org.indexops.activities.family.Refusal;
import org.indexops.db.access.Credential;
import org.indexops.db.access.Role;
import org.indexops.ops.web.access.AccessFilter;
import org.indexops.ops.web.access.Tokens;
import org.indexops.ops.web.access.Users;
import org.indexops.ops.web.api.AccessRoutes;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.Links;
import org.jspecify.annotations.Nullable;

/**
 * One's own tokens, and for an admin the users. A new secret is shown on the page that follows its
 * form, and never again.
 */
public record AccountPages(Console console, Users users, Tokens tokens) {
  /** A secret, and what to do with it. */
  public record Secret(String about, String value, boolean isAddress) {}

  /** A question before something that cannot be undone. {@code choice} is sent with the answer. */
  public record Confirmation(
      String consequence, String action, String choice, String button, String back) {}

  /** The account page. */
  public record Own(List<Credential> tokens, @Nullable Secret secret) {}

  /** The users page. */
  public record Everyone(List<Users.Account> users, List<Role> roles, @Nullable Secret secret) {}

  public List<Route> all() {
    return List.of(
        console.page(
            "/account",
            Role.VIEWER,
            request ->
                request
                    .query("revoke")
                    .map(id -> confirmRevoking(request, id))
                    .orElseGet(() -> own(request))),
        console.form("/account/tokens", Role.VIEWER, this::issue, this::own),
        Route.form(
            "/account/tokens/{id}/revoke",
            Role.VIEWER,
            request ->
                console.done(
                    request,
                    "/account",
                    "The token '%s' is revoked."
                        .formatted(tokens.revoke(request.path("id"), request.caller()).label()))),
        console.page(
            "/users",
            Role.ADMIN,
            request ->
                request
                    .query("confirm")
                    .map(change -> confirm(request, change))
                    .orElseGet(() -> everyone(request))),
        console.form(
            "/users",
            Role.ADMIN,
            request -> {
              String name = request.form("name").strip();
              oneTime(
                  request,
                  name,
                  users.add(
                      name, AccessRoutes.role(request.form("role")), request.caller().name()));
            },
            this::everyone),
        Route.form("/users/{name}", Role.ADMIN, this::change));
  }

  private void issue(Request request) {
    boolean feed = request.form("kind").equals(Credential.Kind.FEED.code());
    String name = request.caller().name();
    String secret =
        tokens
            .issue(
                name,
                feed ? Credential.Kind.FEED : Credential.Kind.API,
                request.form("label").strip(),
                Tokens.USUAL_DAYS,
                name)
            .secret();
    console
        .outcomes()
        .redirect(
            request,
            "/account",
            feed
                ? new Secret(
                    "Subscribe to this address in your calendar.",
                    AccessFilter.FEED + "?token=" + secret,
                    true)
                : new Secret("Send this as 'Authorization: Bearer TOKEN'.", secret, false));
  }

  private void change(Request request) {
    String name = request.path("name");
    String actor = request.caller().name();
    switch (request.form("do")) {
      case "reset" -> {
        // A reset ends the user's sessions, so they would never see their new password.
        Refusal.unless(
            !name.equalsIgnoreCase(actor), "Change your own password on your account's page.");
        oneTime(request, name, users.resetPassword(name, actor));
      }
      case "disable", "enable" ->
          console.done(
              request,
              "/users",
              name
                  + (users.setDisabled(name, request.form("do").equals("disable"), actor).disabled()
                      ? " is disabled."
                      : " is enabled."));
      default ->
          console.done(
              request,
              "/users",
              "The role of %s is now %s."
                  .formatted(
                      name,
                      users
                          .setRole(name, AccessRoutes.role(request.form("role")), actor)
                          .role()
                          .code()));
    }
  }

  private void oneTime(Request request, String name, String password) {
    console
        .outcomes()
        .redirect(
            request,
            "/users",
            new Secret("The one-time password of %s.".formatted(name), password, false));
  }

  private Page confirm(Request request, String change) {
    String name =
        request
            .query("user")
            .filter(asked -> users.all().stream().anyMatch(user -> user.name().equals(asked)))
            .orElseThrow(() -> Problem.notFound("such user"));
    String action = "/users/" + Links.encode(name);
    return switch (change) {
      case "reset" ->
          Page.of("confirm", "/users", "Reset the password of %s?".formatted(name))
              .with(
                  new Confirmation(
                      "Their password stops working, their sessions end, and any lockout is lifted. You get a one-time password to pass on.",
                      action,
                      change,
                      "Reset password",
                      "/users"));
      case "disable" ->
          Page.of("confirm", "/users", "Disable %s?".formatted(name))
              .with(
                  new Confirmation(
                      "They are logged out, and their API tokens and calendar feeds are revoked. Enabling them again does not bring those back.",
                      action,
                      change,
                      "Disable",
                      "/users"));
      default -> throw Problem.notFound("such change to a user");
    };
  }

  private Page confirmRevoking(Request request, String id) {
    Credential token =
        tokens.visibleTo(request.caller()).stream()
            .filter(found -> String.valueOf(found.id()).equals(id))
            .findFirst()
            .orElseThrow(() -> Problem.notFound("token " + id));
    return Page.of("confirm", "", "Revoke the token '%s'?".formatted(token.label()))
        .with(
            new Confirmation(
                "Whatever uses this token of %s stops working at once.".formatted(token.user()),
                "/account/tokens/%s/revoke".formatted(id),
                "revoke",
                "Revoke",
                "/account"));
  }

  private @Nullable Secret secret(Request request) {
    return console.outcomes().take(request, Secret.class).orElse(null);
  }

  private Page own(Request request) {
    return Page.of("account", "", "Your account")
        .lead(
            "%s has the %s role."
                .formatted(request.caller().name(), request.caller().role().code()))
        .offering(List.of(new Link("Change password", "/password", false)))
        .with(new Own(tokens.visibleTo(request.caller()), secret(request)));
  }

  private Page everyone(Request request) {
    return Page.of("users", "/users", "Users")
        .lead("Each role can do all that the one before it can: viewer, operator, approver, admin.")
        .with(new Everyone(users.all(), List.of(Role.values()), secret(request)));
  }
}
