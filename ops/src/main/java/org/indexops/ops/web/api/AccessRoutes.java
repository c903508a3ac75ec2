package org.indexops.ops.web.api;

import io.javalin.http.HandlerType;
import java.util.List;
import org.indexops.activities.family.Refusal;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.access.Credential;
import org.indexops.db.access.Role;
import org.indexops.ops.web.access.Tokens;
import org.indexops.ops.web.access.Users;
import org.indexops.ops.web.http.Param;
import org.indexops.ops.web.http.Route;

/** Users and tokens. A token cannot make another: that takes a login, or the command line. */
public record AccessRoutes(Users users, Tokens tokens) {
  private static final Param ROLE = Param.body("role", Role.class, true, "What the user may do.");

  /** It must be changed at the first login. */
  public record OneTimePassword(String password) {}

  /** Every user. */
  public record Accounts(List<Users.Account> users) {}

  /** The caller's tokens; for an admin, everyone's. */
  public record Credentials(List<Credential> tokens) {}

  public static Role role(String given) {
    try {
      return Coded.parse(Role.class, given);
    } catch (IllegalArgumentException e) {
      throw new Refusal("role is '%s': %s".formatted(given, e.getMessage()));
    }
  }

  public List<Route> all() {
    return List.of(
        Route.json(
            HandlerType.GET,
            "/api/v1/me",
            Role.VIEWER,
            "Whom the token stands for.",
            List.of(),
            Users.Account.class,
            request -> new Users.Account(request.caller().name(), request.caller().role(), false)),
        Route.json(
            HandlerType.GET,
            "/api/v1/tokens",
            Role.VIEWER,
            "Your tokens; for an admin, everyone's.",
            List.of(),
            Credentials.class,
            request -> new Credentials(tokens.visibleTo(request.caller()))),
        Route.json(
            HandlerType.POST,
            "/api/v1/tokens/{id}/revoke",
            Role.VIEWER,
            "Revokes a token.",
            List.of(),
            Credential.class,
            request -> tokens.revoke(request.path("id"), request.caller())),
        Route.json(
            HandlerType.GET,
            "/api/v1/users",
            Role.ADMIN,
            "Every user.",
            List.of(),
            Accounts.class,
            request -> new Accounts(users.all())),
        Route.json(
            HandlerType.POST,
            "/api/v1/users",
            Role.ADMIN,
            "Adds a user.",
            List.of(Param.body("name", String.class, true, "The user's name."), ROLE),
            OneTimePassword.class,
            request ->
                new OneTimePassword(
                    users.add(
                        request.body().getOrDefault("name", ""),
                        role(request.body().getOrDefault("role", "")),
                        request.caller().name()))),
        change(
            "role",
            "Changes a user's role.",
            List.of(ROLE),
            Users.Account.class,
            request ->
                users.setRole(
                    request.path("name"),
                    role(request.body().getOrDefault("role", "")),
                    request.caller().name())),
        change(
            "reset",
            "Replaces a user's password.",
            List.of(),
            OneTimePassword.class,
            request ->
                new OneTimePassword(
                    users.resetPassword(request.path("name"), request.caller().name()))),
        change(
            "disable",
            "Shuts a user out, and revokes their tokens.",
            List.of(),
            Users.Account.class,
            request -> users.setDisabled(request.path("name"), true, request.caller().name())),
        change(
            "enable",
            "Lets a disabled user in again.",
            List.of(),
            Users.Account.class,
            request -> users.setDisabled(request.path("name"), false, request.caller().name())));
  }

  private static <T> Route change(
      String action, String summary, List<Param> params, Class<T> type, Route.Answer<T> answer) {
    return Route.json(
        HandlerType.POST,
        "/api/v1/users/{name}/" + action,
        Role.ADMIN,
        summary,
        params,
        type,
        answer);
  }
}
