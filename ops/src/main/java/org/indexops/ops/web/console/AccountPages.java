package org.indexops.ops.web.console;

import java.util.List;
import org.indexops.db.access.Credential;
import org.indexops.db.access.Role;
import org.indexops.ops.web.access.AccessFilter;
import org.indexops.ops.web.access.Tokens;
import org.indexops.ops.web.access.Users;
import org.indexops.ops.web.api.AccessRoutes;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.jspecify.annotations.Nullable;

/**
 * One's own tokens, and for an admin the users. A new secret is shown in the answer to its form and
 * never again.
 */
public record AccountPages(Console console, Users users, Tokens tokens) {
  /** A secret, and what to do with it. */
  public record Secret(String about, String value, boolean isAddress) {}

  /** The account page. */
  public record Own(List<Credential> tokens, @Nullable Secret secret) {}

  /** The users page. */
  public record Everyone(List<Users.Account> users, List<Role> roles, @Nullable Secret secret) {}

  public List<Route> all() {
    return List.of(
        console.page("/account", Role.VIEWER, request -> own(request, null)),
        Route.form("/account/tokens", Role.VIEWER, this::issue),
        Route.form(
            "/account/tokens/{id}/revoke",
            Role.VIEWER,
            request ->
                console.done(
                    request,
                    "/account",
                    "The token '%s' is revoked."
                        .formatted(tokens.revoke(request.path("id"), request.caller()).label()))),
        console.page("/users", Role.ADMIN, request -> everyone(null)),
        Route.form(
            "/users",
            Role.ADMIN,
            request -> {
              String name = request.form("name").strip();
              oneTime(
                  request,
                  name,
                  users.add(
                      name, AccessRoutes.role(request.form("role")), request.caller().name()));
            }),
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
    console.show(
        request,
        own(
            request,
            feed
                ? new Secret(
                    "Subscribe to this address in your calendar.",
                    AccessFilter.FEED + "?token=" + secret,
                    true)
                : new Secret("Send this as 'Authorization: Bearer TOKEN'.", secret, false)));
  }

  private void change(Request request) {
    String name = request.path("name");
    String actor = request.caller().name();
    switch (request.form("do")) {
      case "reset" -> oneTime(request, name, users.resetPassword(name, actor));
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
    console.show(
        request,
        everyone(new Secret("The one-time password of %s.".formatted(name), password, false)));
  }

  private Page own(Request request, @Nullable Secret secret) {
    return Page.of("account", "", "Your account")
        .lead(
            "%s has the %s role."
                .formatted(request.caller().name(), request.caller().role().code()))
        .offering(List.of(new Link("Change password", "/password", false)))
        .with(new Own(tokens.visibleTo(request.caller()), secret));
  }

  private Page everyone(@Nullable Secret secret) {
    return Page.of("users", "/users", "Users")
        .lead("Each role can do all that the one before it can: viewer, operator, approver, admin.")
        .with(new Everyone(users.all(), List.of(Role.values()), secret));
  }
}
