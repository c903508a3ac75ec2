package org.indexops.ops.web.access;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.indexops.db.access.Credential;
import org.indexops.db.access.Role;
import org.indexops.db.access.User;
import org.indexops.ops.web.http.Caller;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;

/** Every request passes here before its route's handler sees it. */
public record AccessFilter(
    Tokens tokens, Cookies cookies, String ownerToken, Optional<SingleSignOn> singleSignOn) {
  public static final String FEED = "/calendar.ics";
  private static final Set<String> OPEN_WITH_ONE_TIME_PASSWORD = Set.of("/password", "/logout");

  /** Throws a {@link Problem} unless the caller has the route's role. */
  public Request admit(Route route, Context http) {
    Optional<Caller> caller =
        route.role() == null ? Optional.empty() : Optional.of(require(route.role(), route, http));
    if (route.description() == null && !route.method().equals(HandlerType.GET)) {
      // Reading a multipart form stores it on disk, which only those who may load files can ask
      // for.
      if (http.isMultipart() && caller.filter(Caller::insider).isEmpty()) {
        throw new Problem(415, "Expected a plain form.");
      }
      cookies.requireOwnForm(http);
    }
    return new Request(http, caller);
  }

  /** Whoever is logged in to the console. */
  public Optional<Caller> inBrowser(Context http) {
    Optional<String> named = singleSignOn.flatMap(proxy -> proxy.name(http));
    if (named.isPresent()) {
      return named.flatMap(tokens::enabled).map(AccessFilter::caller);
    }
    return cookies
        .session(http)
        .flatMap(secret -> tokens.holder(secret, Credential.Kind.SESSION))
        .map(
            user ->
                new Caller(
                    user.name(),
                    user.role(),
                    user.mustChangePassword()
                        ? Caller.Proof.ONE_TIME_PASSWORD
                        : Caller.Proof.USER));
  }

  private Caller require(Role role, Route route, Context http) {
    Caller caller =
        identify(route, http)
            .orElseThrow(
                () ->
                    new Problem(
                        401,
                        "Expected a valid token, as the header 'Authorization: Bearer TOKEN'."));
    if (caller.proof() == Caller.Proof.ONE_TIME_PASSWORD
        && !OPEN_WITH_ONE_TIME_PASSWORD.contains(route.path())) {
      throw new Problem(428, "Choose your own password first.");
    }
    if (!caller.role().includes(role)) {
      throw new Problem(
          403,
          "This needs the %s role, and yours is %s.".formatted(role.code(), caller.role().code()));
    }
    return caller;
  }

  /** A browser sends its cookies by itself, so they never make a change through the API. */
  private Optional<Caller> identify(Route route, Context http) {
    if (route.description() == null) {
      return inBrowser(http);
    }
    String authorization = Objects.requireNonNullElse(http.header("Authorization"), "");
    if (authorization.regionMatches(true, 0, "Bearer ", 0, 7)) {
      String secret = authorization.substring(7).strip();
      if (Secrets.same(secret, ownerToken)) {
        return Optional.of(Caller.owner("owner"));
      }
      // A single sign-on proxy may pass a token of its own along.
      if (secret.startsWith("ixo_")) {
        return tokens.holder(secret, Credential.Kind.API).map(AccessFilter::caller);
      }
    }
    String feedToken = http.queryParam("token");
    if (feedToken != null && route.path().equals(FEED)) {
      return tokens.holder(feedToken, Credential.Kind.FEED).map(AccessFilter::caller);
    }
    return route.method().equals(HandlerType.GET) ? inBrowser(http) : Optional.empty();
  }

  private static Caller caller(User user) {
    return new Caller(user.name(), user.role(), Caller.Proof.USER);
  }
}
