package org.indexops.ops.web;

/** How the server listens. Port 0 picks a free one. */
public record WebOptions(String bind, int port) {
  public static WebOptions loopback(int port) {
    return new WebOptions("127.0.0.1", port);
  }
}
