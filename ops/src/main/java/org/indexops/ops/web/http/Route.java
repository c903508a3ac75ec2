package org.indexops.ops.web.http;

import io.javalin.http.HandlerType;
import java.io.IOException;
import java.util.List;
import org.indexops.db.access.Role;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the server answers.
 *
 * @param role the least that a caller needs; absent if anyone may call
 * @param description absent for the console's own pages, which are not part of the API
 */
public record Route(
    HandlerType method,
    String path,
    @Nullable Role role,
    @Nullable Description description,
    Handler handler) {
  /** Answers a request whose caller has the route's role. */
  @FunctionalInterface
  public interface Handler {
    void handle(Request request) throws IOException;
  }

  /** Works out an answer that is sent as JSON. */
  @FunctionalInterface
  public interface Answer<T> {
    T to(Request request) throws IOException;
  }

  /**
   * What OpenAPI says of a route. {@code answer} is the type of its body if that is JSON, or of its
   * items if it is paged.
   */
  public record Description(
      String summary,
      List<Param> params,
      String mediaType,
      @Nullable Class<?> answer,
      boolean paged) {}

  public static <T> Route json(
      HandlerType method,
      String path,
      @Nullable Role role,
      String summary,
      List<Param> params,
      Class<T> type,
      Answer<T> answer) {
    return new Route(
        method,
        path,
        role,
        new Description(summary, params, "application/json", type, false),
        request ->
            request.http().contentType("application/json").result(Json.write(answer.to(request))));
  }

  public static Route file(
      String path,
      Role role,
      String summary,
      List<Param> params,
      String mediaType,
      Handler handler) {
    return new Route(
        HandlerType.GET,
        path,
        role,
        new Description(summary, params, mediaType, null, false),
        request -> {
          request.http().contentType(mediaType);
          handler.handle(request);
        });
  }

  public static Route page(String path, @Nullable Role role, Handler handler) {
    return new Route(HandlerType.GET, path, role, null, handler);
  }

  public static Route form(String path, @Nullable Role role, Handler handler) {
    return new Route(HandlerType.POST, path, role, null, handler);
  }
}
