package org.indexops.ops.web.access;

import io.javalin.http.Context;
import java.util.Objects;
import java.util.Optional;
import org.indexops.activities.output.Digest;
import org.indexops.ops.web.http.Problem;

/**
 * The browser's session, and the token that proves a form to be ours. Browsers share cookies
 * between ports, so each store has its own.
 */
public record Cookies(String store) {
  public Optional<String> session(Context http) {
    return Optional.ofNullable(http.cookie(name("session")));
  }

  /** An empty secret logs the browser out. */
  public void setSession(Context http, String secret) {
    set(http, "session", secret);
  }

  /** Bound to the session, or to a cookie of its own where there is none. */
  public String formToken(Context http) {
    String secret =
        session(http)
            .or(() -> Optional.ofNullable(http.cookie(name("form"))))
            .orElseGet(() -> set(http, "form", Secrets.next()));
    return Digest.of("form " + secret);
  }

  void requireOwnForm(Context http) {
    String site = Objects.requireNonNullElse(http.header("Sec-Fetch-Site"), "same-origin");
    if (!site.equals("same-origin")
        || !Secrets.same(formToken(http), String.valueOf(http.formParam("csrf")))) {
      throw new Problem(
          403,
          "This form is out of date, or came from another site. Nothing was done. Open its page again.");
    }
  }

  private String set(Context http, String kind, String value) {
    boolean secure = "https".equals(http.header("X-Forwarded-Proto"));
    http.res()
        .addHeader(
            "Set-Cookie",
            "%s=%s; Path=/; HttpOnly; SameSite=Lax%s%s"
                .formatted(
                    name(kind),
                    value,
                    secure ? "; Secure" : "",
                    value.isEmpty() ? "; Max-Age=0" : ""));
    return value;
  }

  private String name(String kind) {
    return "indexops_%s_%s".formatted(kind, store);
  }
}
