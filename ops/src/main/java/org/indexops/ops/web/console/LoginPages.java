package org.indexops.ops.web.console;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Optional;
import org.indexops.activities.family.Refusal;
import org.indexops.db.access.Role;
import org.indexops.db.audit.AuditEntry;
import org.indexops.ops.web.access.AccessFilter;
import org.indexops.ops.web.access.Logins;
import org.indexops.ops.web.access.Users;
import org.indexops.ops.web.http.Caller;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.jspecify.annotations.Nullable;

/** Logging in and out, and choosing a password. */
public record LoginPages(Console console, AccessFilter gate, Users users, Logins logins) {
  /** The login form. */
  public record Form(
      String name, String back, @Nullable String error, List<Rehearsal.OfferedUser> offered) {}

  /** The password form. */
  public record Change(boolean oneTime, int shortest, @Nullable String error) {}

  public List<Route> all() {
    return List.of(
        Route.page(
            "/login", null, request -> show(request, "", request.query("back").orElse("/"), null)),
        Route.form("/login", null, this::logIn),
        Route.form(
            "/logout",
            Role.VIEWER,
            request -> {
              gate.cookies().session(request.http()).ifPresent(gate.tokens()::endSession);
              gate.cookies().setSession(request.http(), "");
              request.http().redirect("/login", HttpStatus.SEE_OTHER);
            }),
        console.page("/password", Role.VIEWER, request -> password(request, null)),
        Route.form("/password", Role.VIEWER, this::changePassword));
  }

  private void logIn(Request request) {
    String back = Console.local(request.form("back"));
    if (console.rehearsal().isPreparing()) {
      request.http().redirect("/login", HttpStatus.SEE_OTHER);
      return;
    }
    Optional<Rehearsal.OfferedUser> offered =
        console.rehearsal().users().stream()
            .filter(user -> user.name().equals(request.form("offered")))
            .findFirst();
    try {
      offered.ifPresent(
          user -> users.addWithoutPassword(user.name(), user.role(), AuditEntry.SYSTEM));
      open(
          request,
          offered
              .map(Rehearsal.OfferedUser::name)
              .orElseGet(
                  () ->
                      logins
                          .check(
                              request.form("name").strip(),
                              request.form("password"),
                              request.http().ip())
                          .name()));
      request
          .http()
          .redirect(
              offered.isPresent() && back.equals("/") ? console.rehearsal().firstPage() : back,
              HttpStatus.SEE_OTHER);
    } catch (Problem refused) {
      request.http().status(refused.status());
      show(request, request.form("name"), back, refused.getMessage());
    }
  }

  private void changePassword(Request request) {
    String name = request.caller().name();
    try {
      Refusal.unless(
          request.form("password").equals(request.form("again")), "The two new passwords differ.");
      Refusal.unless(
          !request.form("password").equals(request.form("current")),
          "The new password must differ from the old one.");
      logins.check(name, request.form("current"), request.http().ip());
      users.setPassword(name, request.form("password"));
      open(request, name);
      console.done(request, "/", "Your password is changed, and your other sessions have ended.");
    } catch (Problem | Refusal refused) {
      request.http().status(422);
      console.show(request, password(request, refused.getMessage()));
    }
  }

  private void open(Request request, String name) {
    gate.cookies().session(request.http()).ifPresent(gate.tokens()::endSession);
    gate.cookies().setSession(request.http(), gate.tokens().openSession(name, request.http().ip()));
  }

  private void show(Request request, String name, String back, @Nullable String error) {
    console.show(
        request,
        Page.of(console.rehearsal().isPreparing() ? "preparing" : "login", "", "Log in")
            .with(new Form(name, back, error, console.rehearsal().users())));
  }

  private static Page password(Request request, @Nullable String error) {
    return Page.of("password", "", "Choose a password")
        .with(
            new Change(
                request.caller().proof() == Caller.Proof.ONE_TIME_PASSWORD,
                Users.SHORTEST_PASSWORD,
                error));
  }
}
