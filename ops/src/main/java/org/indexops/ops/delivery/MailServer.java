package org.indexops.ops.delivery;

import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/** The SMTP server that takes all mail. */
public record MailServer(
    String host,
    int port,
    Security security,
    String from,
    @Nullable String user,
    @Nullable Secret password,
    TrustedCertificates trusted) {
  /** How the connection is protected. */
  public enum Security implements Coded {
    STARTTLS(587),
    TLS(465),
    NONE(25);

    private final int usualPort;

    Security(int usualPort) {
      this.usualPort = usualPort;
    }

    public int usualPort() {
      return usualPort;
    }
  }
}
