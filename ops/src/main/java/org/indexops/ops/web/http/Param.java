package org.indexops.ops.web.http;

/** One value that a route takes. {@code place} is where in the request it goes. */
public record Param(Place place, String name, String description, Class<?> type, boolean required) {
  /** A {@code FILE} is a part of a multipart form, and may repeat. */
  public enum Place {
    QUERY,
    BODY,
    FILE,
    HEADER
  }

  public static Param query(String name, Class<?> type, String description) {
    return new Param(Place.QUERY, name, description, type, false);
  }

  public static Param header(String name, String description) {
    return new Param(Place.HEADER, name, description, String.class, false);
  }

  public static Param body(String name, Class<?> type, boolean required, String description) {
    return new Param(Place.BODY, name, description, type, required);
  }
}
