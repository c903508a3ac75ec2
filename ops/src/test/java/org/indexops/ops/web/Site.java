package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.db.access.Credential;
import org.indexops.db.access.Role;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.web.access.Tokens;
import org.indexops.ops.web.access.Users;
import org.indexops.ops.web.http.Json;

/** A live service with its web server, and one user named for each role. */
final class Site implements AutoCloseable {
  static final String PASSWORD = "a password for tests";
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();

  /** The wall clock of sessions and tokens. */
  final AtomicReference<Instant> wall =
      new AtomicReference<>(Instant.parse("2027-01-01T00:00:00Z"));

  final LiveFixture fixture;
  final WebServer server;
  final Users users;
  final Tokens tokens;

  Site(LiveFixture fixture, WebOptions options) {
    this.fixture = fixture;
    Clock clock = ((InstantSource) wall::get).withZone(ZoneOffset.UTC);
    server =
        new WebServer(
            fixture.engine(), options.with(clock), (id, text) -> System.err.println(text));
    users = new Users(fixture.engine().database(), clock);
    tokens = new Tokens(fixture.engine().database(), clock);
    Stream.of(Role.values()).forEach(role -> users.addWithoutPassword(role.code(), role, "tester"));
  }

  /** Sends these headers, and the cookies that it is given. It follows no redirect. */
  final class Visitor {
    private final Map<String, String> headers = new HashMap<>();
    private final Map<String, String> cookies = new HashMap<>();

    Visitor with(String header, String value) {
      headers.put(header, value);
      return this;
    }

    HttpResponse<String> get(String path) {
      return send(request(path));
    }

    JsonNode json(String path) {
      return Site.json(get(path));
    }

    HttpResponse<String> post(String path, String type, String body) {
      return send(
          request(path)
              .header("Content-Type", type)
              .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    HttpResponse<String> post(String path, Map<String, ?> json) {
      return post(path, "application/json", Json.write(json));
    }

    /**
     * As a browser would, with the token that a page gave. {@code fields} are names and values in
     * turn.
     */
    HttpResponse<String> submit(String path, String... fields) {
      StringBuilder body = new StringBuilder("csrf=" + csrf());
      for (int i = 0; i < fields.length; i += 2) {
        body.append('&')
            .append(fields[i])
            .append('=')
            .append(URLEncoder.encode(fields[i + 1], StandardCharsets.UTF_8));
      }
      return post(path, "application/x-www-form-urlencoded", body.toString());
    }

    /**
     * Follows a page's button, and submits its form with what that has filled in and these fields.
     * The decision must be accepted.
     */
    Visitor press(String page, String button, String... fields) {
      Matcher link =
          Pattern.compile(
                  "href=\"(/decisions/[^\"]*)\"[^>]*>\\s*" + Pattern.quote(button) + "\\s*<")
              .matcher(get(page).body());
      assertThat(link.find()).as("%s has the button %s", page, button).isTrue();
      String address = link.group(1).replace("&amp;", "&");
      Map<String, String> form = new HashMap<>(Map.of("reason", "Because of a test"));
      Pattern.compile(
              "<input type=\"(?!checkbox)\\w+\" name=\"(\\w+)\" value=\"([^\"]*)\"|<select name=\"(\\w+)\"(?:(?!</select>).)*?value=\"([^\"]*)\" selected",
              Pattern.DOTALL)
          .matcher(get(address).body())
          .results()
          .forEach(
              box ->
                  form.put(
                      box.group(box.group(1) == null ? 3 : 1),
                      box.group(box.group(1) == null ? 4 : 2)));
      form.remove("csrf");
      for (int i = 0; i < fields.length; i += 2) {
        form.put(fields[i], fields[i + 1]);
      }
      HttpResponse<String> answer =
          submit(
              URI.create(address).getPath(),
              form.entrySet().stream()
                  .flatMap(box -> Stream.of(box.getKey(), box.getValue()))
                  .toArray(String[]::new));
      assertThat(answer.statusCode()).as(answer.body()).isEqualTo(303);
      return this;
    }

    String csrf() {
      return Pattern.compile("name=\"csrf\" value=\"(\\w+)\"")
          .matcher(get("/login").body())
          .results()
          .findFirst()
          .orElseThrow()
          .group(1);
    }

    private HttpRequest.Builder request(String path) {
      HttpRequest.Builder request = HttpRequest.newBuilder(server.address().resolve(path));
      headers.forEach(request::header);
      return cookies.isEmpty()
          ? request
          : request.header(
              "Cookie",
              cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
    }

    private HttpResponse<String> send(HttpRequest.Builder request) {
      try {
        HttpResponse<String> response =
            CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
        response.headers().allValues("Set-Cookie").stream()
            .map(cookie -> cookie.split("[=;]", -1))
            .forEach(parts -> cookies.put(parts[0], parts[1]));
        return response;
      } catch (IOException | InterruptedException e) {
        throw new AssertionError(e);
      }
    }
  }

  Visitor stranger() {
    return new Visitor();
  }

  Visitor loggedIn(String user) {
    Visitor visitor = new Visitor();
    visitor.cookies.put(
        "indexops_session_" + fixture.engine().database().storeId().toString().substring(0, 8),
        tokens.openSession(user, "test"));
    return visitor;
  }

  Visitor bearing(String user) {
    return new Visitor()
        .with(
            "Authorization",
            "Bearer " + tokens.issue(user, Credential.Kind.API, "test", 30, "tester").secret());
  }

  static JsonNode json(HttpResponse<String> response) {
    try {
      return Json.MAPPER.readTree(response.body());
    } catch (IOException e) {
      throw new AssertionError(response.body(), e);
    }
  }

  static String location(HttpResponse<String> response) {
    return response.headers().firstValue("Location").orElse("");
  }

  @Override
  public void close() {
    server.close();
    fixture.close();
  }
}
