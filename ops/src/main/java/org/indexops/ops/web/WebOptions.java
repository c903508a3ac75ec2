package org.indexops.ops.web;

import java.time.Clock;
import java.util.Optional;
import org.indexops.ops.web.access.SingleSignOn;
import org.indexops.ops.web.console.Rehearsal;

/**
 * How the server listens and whom it lets in.
 *
 * @param port 0 picks a free one
 * @param wall the clock on which sessions and tokens expire
 */
public record WebOptions(
    String bind, int port, Optional<SingleSignOn> singleSignOn, Rehearsal rehearsal, Clock wall) {
  public static WebOptions on(String bind, int port) {
    return new WebOptions(bind, port, Optional.empty(), Rehearsal.NONE, Clock.systemUTC());
  }

  public static WebOptions loopback(int port) {
    return on("127.0.0.1", port);
  }

  public WebOptions with(Optional<SingleSignOn> proxy) {
    return new WebOptions(bind, port, proxy, rehearsal, wall);
  }

  public WebOptions with(Rehearsal offers) {
    return new WebOptions(bind, port, singleSignOn, offers, wall);
  }

  WebOptions with(Clock clock) {
    return new WebOptions(bind, port, singleSignOn, rehearsal, clock);
  }
}
