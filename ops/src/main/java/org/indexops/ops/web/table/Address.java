package org.indexops.ops.web.table;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.ops.web.http.Request;
import org.jspecify.annotations.Nullable;

/** A path on this server, and its query. */
public record Address(String path, Map<String, String> query) {
  public static Address of(String path) {
    return new Address(path, Map.of());
  }

  /** The request's own, less its note of what was just done. */
  public static Address of(Request request) {
    Map<String, String> query = new TreeMap<>();
    request
        .http()
        .queryParamMap()
        .keySet()
        .forEach(name -> request.query(name).ifPresent(value -> query.put(name, value)));
    query.remove("done");
    return new Address(request.http().path(), query);
  }

  /** Null takes the name out. */
  public Address with(String name, @Nullable Object value) {
    Map<String, String> changed = new TreeMap<>(query);
    changed.compute(name, (same, old) -> value == null ? null : value.toString());
    return new Address(path, changed);
  }

  @Override
  public String toString() {
    return path
        + (query.isEmpty()
            ? ""
            : query.entrySet().stream()
                .map(entry -> Links.encode(entry.getKey()) + "=" + Links.encode(entry.getValue()))
                .collect(Collectors.joining("&", "?", "")));
  }
}
