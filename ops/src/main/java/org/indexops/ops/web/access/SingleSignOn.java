package org.indexops.ops.web.access;

import io.javalin.http.Context;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A proxy that logs people in and names them in a header. The header counts from its address alone.
 */
public record SingleSignOn(String header, InetAddress proxy) {
  Optional<String> name(Context http) {
    List<String> names = Collections.list(http.req().getHeaders(header));
    try {
      return names.size() == 1 && InetAddress.getByName(http.req().getRemoteAddr()).equals(proxy)
          ? Optional.of(names.get(0))
          : Optional.empty();
    } catch (UnknownHostException e) {
      return Optional.empty();
    }
  }
}
