package org.indexops.ops.cli;

import java.net.InetAddress;
import java.util.Optional;
import org.indexops.activities.family.Refusal;
import org.indexops.ops.web.WebOptions;
import org.indexops.ops.web.access.SingleSignOn;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how the console and the API are served. */
final class WebArguments {
  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The console's and the API's port. 0 picks a free one. Default: 8080.")
  private int port = 8080;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description =
          "The address to listen on. Default: 127.0.0.1, which only this machine reaches.")
  private String bind = "127.0.0.1";

  @Option(
      names = "--sso-header",
      paramLabel = "HEADER",
      description = "The header in which a single sign-on proxy names the user.")
  private @Nullable String header;

  @Option(
      names = "--sso-proxy",
      paramLabel = "ADDRESS",
      description = "The one address from which that header is believed.")
  private @Nullable InetAddress proxy;

  WebOptions options() {
    Refusal.unless(
        (header == null) == (proxy == null), "Expected --sso-header and --sso-proxy together.");
    Refusal.unless(port >= 0 && port <= 65_535, "Expected a port from 0 to 65535, not %s.", port);
    Refusal.unless(!bind.isBlank(), "Expected an address as --bind, such as 127.0.0.1.");
    return WebOptions.on(bind, port)
        .with(
            header == null || proxy == null
                ? Optional.empty()
                : Optional.of(new SingleSignOn(header, proxy)));
  }
}
